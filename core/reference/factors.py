"""Read `factors/`: every constant with its source, and each method's formulas and known faults.

An id starts with its file's name: `afoco.grid` is `grid` in `factors/afoco.yaml`. A file is read
once, strictly, the first time something in it is asked for. Ids are stored in users' scenarios
(`overrides`), so a released id is never renamed.
"""

import hashlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal, Self

import yaml
from pydantic import BaseModel, ConfigDict, Field, model_validator

from ..text.digits import whole
from ..text.language import per_language, tr, tr_as, translating
from ..text.parsed import parsed
from .territories import territory_name

FOLDER = Path(__file__).resolve().parents[2] / "factors"
OWN_SOURCES = ("rootprint", "definition")
SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Record(BaseModel):
    """A strictly read, unchangeable entry of a factor file."""

    model_config = ConfigDict(extra="forbid", frozen=True, strict=True, allow_inf_nan=False, defer_build=True)


@translating("short")
class Source(Record):
    """A publication that factors cite."""

    short: str
    citation: str
    licence: str = ""


class Cited(Record):
    """Something taken from a source; `where` is its table, section or page."""

    source: str
    where: str

    @model_validator(mode="after")
    def _source_is_listed(self) -> Self:
        if self.source not in sources():
            raise ValueError(f"source {self.source!r} is not in sources.yaml")
        return self

    @property
    def reference(self) -> str:
        """Citations stay as published, but the place of one of our own figures is in our own words."""
        return f"{sources()[self.source].short}, {tr(self.where) if self.source in OWN_SOURCES else self.where}"


@translating("unit", "note")
class Factor(Cited):
    """A constant. `low` and `high` are a known range, which holds `confidence` of cases.

    Two kinds are never varied in a simulation: an `exact` definition, and a `fitted` part of a tree
    equation, whose error is measured as a whole and carried by `trees.error`. A figure that we fitted to measured
    stands has the number of `sites` behind it. A `physical` value, such as a density, is known closely. `origin` is
    the country whose conditions a figure reflects, or `region` for an average of neighbours.
    """

    id: str
    english_label: str = Field(alias="label")
    value: float
    unit: str
    year: int
    status: Literal["printed", "substitute", "derived", "assumed"]
    low: float | None = None
    high: float | None = None
    confidence: float = 0.95
    exact: bool = False
    fitted: bool = False
    physical: bool = False
    origin: str = ""
    sites: int | None = None
    note: str = ""

    @model_validator(mode="after")
    def _range_holds_value(self) -> Self:
        if (self.low is None) != (self.high is None):
            raise ValueError("give both low and high, or neither")
        if self.low is not None and self.high is not None and not self.low <= self.value <= self.high:
            raise ValueError("value lies outside its own range")
        return self

    @property
    def label(self) -> str:
        return _label(self.id, self.english_label)

    @property
    def is_share(self) -> bool:
        return bool(vars(self)["unit"] == "share")  # Its `unit` reads in the reader's language.

    @property
    def ends(self) -> tuple[float, float]:
        """The known range of a factor that has one."""
        assert self.low is not None and self.high is not None
        return self.low, self.high


@translating("title", "text", "correction")
class Fault(Cited):
    """A known fault of a source. `correction` is what the current set does about it, if anything.

    An `update` is no fault, only an older figure: it is a step from published to current, never a warning.
    """

    id: str
    title: str
    text: str
    correction: str = ""
    update: bool = False


@translating("title", "formula", "note")
class Formula(Cited):
    """A formula in words, for the Methods page."""

    title: str
    formula: str
    note: str = ""


def label_parts(factor_id: str, label: str) -> Iterator[tuple[str, dict[str, str]]]:
    """A label is translated comma by comma. A name or a number that is also in the id becomes a blank.

    So one message serves the 622 labels like `Wood density of Abies`.
    """
    steps = factor_id.split(".")[1:]
    names = [step.replace("_", " ") for step in steps if step[:1].isupper()]
    for part in label.split(", "):
        blanks: dict[str, str] = {}
        for name in names:
            blank = "other" if blanks else "name"
            part, found = re.subn(rf"(?<![\w-]){re.escape(name)}(?![\w-])", f"{{{blank}}}", part, count=1)
            blanks |= {blank: name} if found else {}
        if steps[-1].isdecimal() and (size := f" {int(steps[-1]):,} ") in part:
            part, blanks["size"] = part.replace(size, " {size} "), whole(int(steps[-1]))
        yield part, blanks


def country_in(factor_id: str) -> tuple[str, str] | None:
    """The code and English name of the country that an id ends in."""
    code = factor_id.rpartition(".")[2]
    regions = table("countries.regions").values() if len(code) == 3 and code.isupper() else ()
    return next(((code, members[code]) for members in regions if code in members), None)


@per_language()
def _label(factor_id: str, label: str) -> str:
    code, country = country_in(factor_id) or ("", None)
    return ", ".join(
        territory_name(code, part) if part.removeprefix("the ") == country else tr_as("factor", part, **blanks)
        for part, blanks in label_parts(factor_id, label)
    )


class _Factors(Mapping[str, Factor]):
    """A file's factors, each checked when it is first asked for."""

    def __init__(self, entries: dict[str, tuple[dict[str, Any], dict[str, Any]]]) -> None:
        self._entries, self._checked = entries, dict[str, Factor]()

    def __getitem__(self, factor_id: str) -> Factor:
        if factor_id not in self._checked:
            group, own = self._entries[factor_id]
            self._checked[factor_id] = Factor(**{**group, **own, "id": factor_id})
        return self._checked[factor_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


@translating("title")
@dataclass(frozen=True)
class FactorFile:
    """Everything in one file of `factors/`."""

    title: str
    factors: Mapping[str, Factor]
    faults: dict[str, Fault]
    formulas: tuple[Formula, ...]
    tables: dict[str, Any]


def read_yaml(path: Path) -> dict[str, Any]:
    """One of the project's own files. Users' files go through `core.scenarios.files`."""
    return parsed(path, lambda text: yaml.load(text, SafeLoader))


@cache
def sources() -> dict[str, Source]:
    return {key: Source(**entry) for key, entry in read_yaml(FOLDER / "sources.yaml").items()}


@cache
def file_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in FOLDER.glob("*.yaml") if path.stem != "sources"))


@cache
def factor_file(name: str) -> FactorFile:
    """One file. Its `factors` are groups, whose fields are shared by the `values` beneath them."""
    content = read_yaml(FOLDER / f"{name}.yaml")
    if stray := set(content) - {"title", "factors", "faults", "formulas", "tables"}:
        raise ValueError(f"factors/{name}.yaml has unknown sections: {sorted(stray)}")
    entries = {}
    for group in content.get("factors", ()):
        for key, own in group.pop("values").items():
            if f"{name}.{key}" in entries:
                raise ValueError(f"{name}.{key} is defined twice")
            entries[f"{name}.{key}"] = (group, own)
    faults = [Fault(id=f"{name}.{key}", **entry) for key, entry in content.get("faults", {}).items()]
    formulas = tuple(Formula(**entry) for entry in content.get("formulas", ()))
    return FactorFile(
        content["title"], _Factors(entries), {f.id: f for f in faults}, formulas, content.get("tables", {})
    )


def find(factor_id: str) -> Factor | None:
    name = factor_id.partition(".")[0]
    return factor_file(name).factors.get(factor_id) if name in file_names() else None


@cache
def factor(factor_id: str) -> Factor:
    """A factor as recorded. Methods use `Sheet.factor`, which also applies the user's edits."""
    return factor_file(factor_id.partition(".")[0]).factors[factor_id]


def under(prefix: str) -> dict[str, Factor]:
    """The factors whose id is `prefix.<rest>`, by that rest, in the file's order."""
    start = prefix + "."
    listed = factor_file(prefix.partition(".")[0]).factors
    return {key.removeprefix(start): listed[key] for key in listed if key.startswith(start)}


def fault(fault_id: str) -> Fault:
    return factor_file(fault_id.partition(".")[0]).faults[fault_id]


@cache
def table(table_id: str) -> Any:
    """Data that is not a single number, such as names or groupings. Its words are English, until passed to `tr`."""
    name, _, key = table_id.partition(".")
    return factor_file(name).tables[key]


def all_factors() -> list[Factor]:
    return [each for name in file_names() for each in factor_file(name).factors.values()]


@cache
def edition() -> str:
    """A short mark that changes whenever a factor file does. Saved scenarios carry it."""
    digest = hashlib.sha256()
    for name in file_names():
        digest.update((FOLDER / f"{name}.yaml").read_bytes().replace(b"\r\n", b"\n"))
    return "ed-" + digest.hexdigest()[:8]
