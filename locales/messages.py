"""Every message that a user can read, gathered from the code, the factor files and the examples."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from core.reference import factors
from core.scenarios.examples import MOVED
from core.text.catalogues import BLANK
from core.trees import species

ROOT = Path(__file__).resolve().parent.parent
SOURCE = ("core", "pages", "rootprint", "ui", "web")
# In a factor file, the text under any of these keys is for the user.
TEXT_KEYS = {"title", "text", "note", "correction", "formula", "unit", "ask", "share_of", "help", "label", "choices"}
# Further keys, by file.
MORE_KEYS = {"phone": {"hint"}, "fuels": {"name"}, "gwp": {"name"}, "jo": {"name"}, "trees": {"name"}}
# Sources whose short name is a description, and not a citation.
DESCRIBED = (
    *("definition", "zpot_calculator", "diet_studies", "korean_transport", "jet_a1", "ipcc_gwp", "national_grids"),
    *("weighed_trees", "planted_stands", "playing_fields"),
)
SYMBOLS = re.compile(
    r"CO₂e?|\b(?:k?g|t|k?m|[cm]m|m²|m³|ha|[kM]Wh|[kM]?L|cc|k?Btu|MMBtu|ft³?|lb|gal|bbl|nm|h|Rootprint)\b"
    r"|\b(?:H?CF[CO]|HF[CO]|PFC)-\d+[a-z]{0,2}\b"
)


class Message(NamedTuple):
    """`english` is one text, or its singular and plural. `hint` is for the translator."""

    english: str | tuple[str, str]
    file: str
    context: str | None = None
    hint: str = ""


def has_words(text: str) -> bool:
    return bool(re.search(r"[A-Za-z][a-z]|\ba\b", SYMBOLS.sub("", BLANK.sub("", text))))


def _is_scientific(text: str) -> bool:
    name, genera = text.removesuffix(" spp."), species.genera()
    return (
        name != text
        or name in genera
        or name in factors.table("species.species")
        or any(name == each.family for each in genera.values())
    )


def _name(node: ast.expr) -> str:
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


def _texts(node: ast.expr) -> list[str]:
    """The literal texts that an argument can be."""
    if isinstance(node, ast.IfExp):
        return _texts(node.body) + _texts(node.orelse)
    if isinstance(node, ast.Dict):
        return [text for value in node.values for text in _texts(value)]
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def _translating_classes(trees: dict[str, ast.Module]) -> dict[str, set[int | str]]:
    """The arguments that hold text, by place and by name, for each class under `@translating`."""
    found: dict[str, set[int | str]] = {}
    for node in (each for tree in trees.values() for each in ast.walk(tree) if isinstance(each, ast.ClassDef)):
        for call in node.decorator_list:
            if isinstance(call, ast.Call) and _name(call.func) == "translating":
                names = [text for each in call.args for text in _texts(each)]
                fields = [_name(each.target) for each in node.body if isinstance(each, ast.AnnAssign)]
                found[node.name] = {*names, *map(fields.index, names)}
    return found


def _hint(text: str) -> str:
    return "Follows the name of a field and a colon." if re.fullmatch(r"[a-z].*\.", text) else ""


def _in_call(call: ast.Call, file: str, holders: dict[str, set[int | str]]) -> Iterator[Message]:
    name, given = _name(call.func), [_texts(each) for each in call.args]
    if name == "tr_as" and given[0]:
        yield from (Message(text, file, given[0][0]) for text in given[1])
    elif name == "counted" and len(given) == 3:
        yield from (Message(pair, file) for pair in zip(given[1], given[2], strict=True))
    elif name in holders:
        arguments = [*enumerate(given), *((each.arg, _texts(each.value)) for each in call.keywords)]
        texts = [text for key, listed in arguments if key in holders[name] for text in listed]
        for text in filter(has_words, texts):
            yield Message(
                text, file, hint=f"Goes with: {texts[0]}" if name == "Ask" and text != texts[0] else _hint(text)
            )


def in_code() -> Iterator[Message]:
    paths = sorted(path for folder in SOURCE for path in (ROOT / folder).rglob("*.py"))
    trees = {path.relative_to(ROOT).as_posix(): ast.parse(path.read_bytes()) for path in paths}
    holders: dict[str, set[int | str]] = {"tr": {0}, "marked": {0}, "Labels": {0}, **_translating_classes(trees)}
    for file, tree in trees.items():
        calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            yield from _in_call(call, file, holders)


def _under(data: Any, keys: set[str], wanted: bool = False) -> Iterator[str]:
    if isinstance(data, dict):
        own = {"where"} if data.get("source") in factors.OWN_SOURCES else set()
        for key, value in data.items():
            yield from _under(value, keys | own, wanted or key in keys | own)
    elif isinstance(data, list):
        for value in data:
            yield from _under(value, keys, wanted)
    elif wanted and isinstance(data, str) and has_words(data):
        yield data


def in_factors() -> Iterator[Message]:
    for key in DESCRIBED:
        yield Message(factors.sources()[key].short, "factors/sources.yaml")
    for region in (*factors.table("countries.regions"), *factors.table("countries.subregions")):
        yield Message(region, "factors/countries.yaml", "factor")
    for town in factors.table("places.translated_towns"):
        yield Message(town, "factors/places.yaml", "town")
    for group in factors.table("species.groups"):
        yield Message(group, "factors/species.yaml", hint="A group of trees that can be chosen like a species.")
    for name in factors.file_names():
        file, content = f"factors/{name}.yaml", factors.read_yaml(factors.FOLDER / f"{name}.yaml")
        groups = content.pop("factors", [])
        texts = [*_under(content, TEXT_KEYS | MORE_KEYS.get(name, set())), *_under(groups, TEXT_KEYS - {"label"})]
        yield from (Message(text, file) for text in texts if not _is_scientific(text))
        for factor in factors.factor_file(name).factors.values():
            country = (factors.country_in(factor.id) or ("", None))[1]
            for part, _ in factors.label_parts(factor.id, factor.label):
                if has_words(part) and part.removeprefix("the ") != country and not _is_scientific(part):
                    yield Message(part, file, "factor", "" if part == factor.label else f"Part of: {factor.label}")


def in_examples() -> Iterator[Message]:
    yield Message(MOVED, "examples", "example")
    for path in sorted((ROOT / "examples").glob("*/*.yaml")):
        data = factors.SafeLoader(path.read_bytes()).get_single_data()
        for text in filter(None, (data["name"], data["inputs"].get("organisation"))):
            yield Message(text, "examples", "example")


def every_message() -> list[Message]:
    return [*in_code(), *in_factors(), *in_examples()]
