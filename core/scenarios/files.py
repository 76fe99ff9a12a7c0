"""Scenario files: read YAML or JSON safely and without surprises, and write them."""

import codecs
import json
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from ..reference import factors
from ..storage.local_files import read_start
from ..text import language
from ..text.catalogues import ENGLISH
from ..text.errors import InputError, quoted
from ..text.language import tr
from . import saved
from .calculate import calculate
from .result import Result
from .scenario import STAMPS, Scenario

MOST_BYTES = 1_000_000
MOST_DEPTH = 12


def _too_deep() -> InputError:
    return InputError(tr("The data is nested more than {most} levels deep, which no scenario needs.", most=MOST_DEPTH))


def _malformed(kind: str, line: int | None, parsers_words: object) -> InputError:
    """A parser says what it expected in English alone, so other readers get only the line."""
    sentences = [tr("This is not valid {format}, or it was cut off.", format=kind)]
    if line:
        sentences.append(tr("Look at line {line}.", line=line))
    if language.current().code == ENGLISH:
        sentences.append(f"({parsers_words})")
    return InputError(" ".join(sentences))


class _Spelt(float):
    """A number that remembers how it was written, in case it stands where text is wanted: `name: 1.10`."""

    text: str

    def __str__(self) -> str:
        return self.text


class _SpeltWhole(int):
    """The same for a whole number: `name: +66`."""

    text: str

    def __str__(self) -> str:
        return self.text


def _number(text: str, value: float | None = None) -> float:
    value = float(text) if value is None else value
    if str(value) == text:
        return value
    spelt = _SpeltWhole(value) if isinstance(value, int) else _Spelt(value)
    spelt.text = text
    return spelt


class _Loader(factors.SafeLoader):  # type: ignore[misc]
    """Reads plain values as people mean them. YAML 1.1 would take 010 for 8, 1:30 for 90 and NO for false."""

    yaml_implicit_resolvers: dict[str, Any] = {}

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[str, Any]:
        if not isinstance(node, yaml.MappingNode) or not all(isinstance(k, yaml.ScalarNode) for k, _ in node.value):
            raise InputError(tr("Line {line}: a key must be a plain name.", line=node.start_mark.line + 1))
        return _without_repeats((key.value, self.construct_object(value, deep=True)) for key, value in node.value)


for _tag, _pattern in {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "int": r"[-+]?(0|[1-9][0-9]{0,30})",
    "float": r"[-+]?([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN)",
}.items():
    _Loader.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"^(?:{_pattern})$"), None)
for _tag, _read in {"int": _Loader.construct_yaml_int, "float": _Loader.construct_yaml_float}.items():
    _Loader.add_constructor(
        f"tag:yaml.org,2002:{_tag}", lambda loader, node, read=_read: _number(node.value, read(loader, node))
    )


class _Dumper(yaml.SafeDumper):
    """Never writes an alias, which the loader would refuse, and quotes whatever it would not read as text."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_str(self, data: str) -> yaml.ScalarNode:
        plain = re.fullmatch(r"[^\W\d][\w .-]*", data)
        return self.represent_scalar("tag:yaml.org,2002:str", data, style=None if plain else '"')


_Dumper.add_representer(str, _Dumper.represent_str)


def _without_repeats(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for key, value in pairs:
        if key in mapping:
            raise InputError(tr("{key} is given twice. Keep one of them.", key=quoted(key)))
        mapping[key] = value
    return mapping


def _text(data: bytes, most_bytes: int) -> str:
    if len(data) > most_bytes:
        raise InputError(tr("This is over 1 MB, the most that a scenario or request may be."))
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            tr("Line {line} is not in the UTF-8 encoding. Save the file as UTF-8 text.", line=line)
        ) from None


def _check_depth(data: Any) -> None:
    level = [data]
    for _ in range(MOST_DEPTH):
        groups = (each.values() if isinstance(each, dict) else each for each in level if isinstance(each, dict | list))
        level = [inner for group in groups for inner in group]
    if level:
        raise _too_deep()


def parse_json(data: bytes, most_bytes: int = MOST_BYTES) -> Any:
    text = _text(data, most_bytes)
    try:
        parsed = json.loads(text, object_pairs_hook=_without_repeats, parse_float=_number)
    except RecursionError:
        raise _too_deep() from None
    except InputError:
        raise
    except ValueError as error:
        raise _malformed("JSON", getattr(error, "lineno", None), getattr(error, "msg", error)) from None
    _check_depth(parsed)
    return parsed


def _parse_yaml(text: str) -> Any:
    depth = 0
    for event in yaml.parse(text, _Loader):
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.AliasEvent):
            raise InputError(tr("Line {line}: YAML aliases (*name) are not allowed. Write the value out.", line=line))
        if getattr(event, "tag", None):
            raise InputError(tr("Line {line}: YAML tags (!name) are not allowed. Write a plain value.", line=line))
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MOST_DEPTH:
            raise _too_deep()
    return yaml.load(text, _Loader)


SAVED_START = "# Rootprint scenario. Its last line, edition, shows that the file is whole."


def parse(data: bytes) -> Any:
    """Plain data from a YAML or JSON document."""
    text = _text(data, MOST_BYTES)
    if not text.strip():
        raise InputError(tr("The file is empty."))
    if re.match(r'\s*\{\s*"', text):
        return parse_json(data)
    if text.startswith(SAVED_START) and not re.search(r"^edition: *\S{11}", text, re.MULTILINE):
        raise InputError(
            tr(
                "This file was cut off: its last line, edition, is missing. Get the file again, "
                "or delete its first line to open what is there."
            )
        )
    try:
        return _parse_yaml(text)
    except yaml.MarkedYAMLError as error:
        if "nesting" in str(error.problem):
            raise _too_deep() from None
        raise _malformed("YAML", error.problem_mark.line + 1 if error.problem_mark else None, error.problem) from None
    except yaml.YAMLError:
        raise InputError(tr("This is not a YAML or JSON text file. Save it as UTF-8 text.")) from None


def read_scenario(path: Path) -> Scenario:
    return Scenario.checked(parse(read_start(path, MOST_BYTES)))


def stamps_for(result: Result | None) -> dict[str, Any]:
    """What saving adds to a scenario: its result, if it has one, and today's edition of the factors."""
    return ({"saved_result": saved.record(result)} if result else {}) | {"edition": factors.edition()}


def stamped(plain: dict[str, Any], result: Result | None = None) -> dict[str, Any]:
    """Scenario data that ends with today's stamps. Giving its `result` saves calculating again."""
    data = {key: value for key, value in plain.items() if key not in STAMPS}
    with suppress(InputError):
        result = result or calculate(data)
    return data | stamps_for(result)


def as_file(data: dict[str, Any]) -> bytes:
    """Stamped scenario data as a YAML file, whether or not it is valid, and whatever its size."""
    compact = json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()
    if len(compact) > MOST_BYTES // 10:
        return compact  # JSON is YAML too, far quicker to write, and nobody reads this much by eye.
    body = yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=200)
    return f"{SAVED_START}\n{body}".encode()


def write_scenario(scenario: Scenario) -> bytes:
    """A scenario as a YAML file that `parse` reads back whole."""
    file = as_file(stamped(scenario.plain()))
    if len(file) > MOST_BYTES:
        raise InputError(
            tr("This scenario is over 1 MB, too large for a scenario file. Keep the file that it came from.")
        )
    return file
