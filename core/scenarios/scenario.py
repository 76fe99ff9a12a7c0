"""The scenario: everything a user said, validated. Every door builds one of these."""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, Self

from pydantic import Field, field_validator

from ..methods import METHOD_IDS, method
from ..reference import factors
from ..reference.countries import country_names
from ..text.errors import InputError, Problem, nearest, quoted
from ..text.language import Labels, tr
from ..trees.needed import OwnSpecies, Plant
from ..worksheet.declaration import Method
from ..worksheet.fields import Ask, Inputs, refuse
from ..worksheet.sheet import Options

VERSION = 1
FACTOR_SETS = Labels({"published": "Published", "current": "Current"})
# What saving adds to a scenario.
STAMPS = ("saved_result", "edition")
LARGEST_FACTOR = 1e9
MOST_OWN_SPECIES = 20
DEGREE = Ask("Degree", most=1)


class SavedResult(Inputs):
    """A scenario's headline when it was saved, with short marks of the inputs and factors that gave it."""

    total: Annotated[float, Ask("Total when saved", least=-1e300, most=1e300)]
    inputs: Annotated[str, Ask("Mark of the inputs", longest=40)] = ""
    factors: Annotated[str, Ask("Marks of the factors", longest=20_000)] = ""


def override_ask(factor: factors.Factor) -> Ask:
    """What an edit to this factor may be: of the same sign, and at most 1 if it is a share."""
    most = 1 if factor.is_share else LARGEST_FACTOR
    return Ask(factor.label, factor.unit, least=-most if factor.value < 0 else 0, most=most)


class Header(Inputs):
    """A scenario's top level. Its `inputs` are checked afterwards, by their method."""

    version: Annotated[int, Ask("Format version", least=1, most=VERSION, whole=True)] = VERSION
    name: Annotated[str | None, Ask("Name", longest=120)] = None
    method: Annotated[str, Ask("Calculator", choices={each: each for each in METHOD_IDS})]
    factors: Annotated[str, Ask("Factor set", choices=FACTOR_SETS)] = "published"
    country: Annotated[str | None, Ask("Country", choices=country_names)] = None
    options: Annotated[Options, Ask("Options")] = Field(default_factory=Options)
    inputs: dict[str, Any] = Field(default_factory=dict)
    actions: dict[str, Annotated[float, DEGREE]] = Field(default_factory=dict)
    overrides: dict[str, Any] = Field(default_factory=dict)
    plant: Annotated[Plant, Ask("Trees to plant")] = Field(default_factory=Plant)
    own_species: Annotated[list[OwnSpecies], Ask("Own species"), Field(max_length=MOST_OWN_SPECIES)] = []
    notes: Annotated[list[str], Ask("Notes", longest=1000, many=True), Field(max_length=100)] = []
    saved_result: Annotated[SavedResult | None, Ask("Saved result")] = None
    edition: Annotated[str | None, Ask("Edition of the factors", longest=40)] = None

    @field_validator("overrides")
    @classmethod
    def _known_factors(cls, given: dict[str, Any]) -> dict[str, float]:
        checked = {}
        for factor_id, value in given.items():
            factor = factors.find(factor_id)
            if factor is None:
                close = nearest(factor_id, (each.id for each in factors.all_factors()))
                hint = tr("Did you mean {close}?", close=close) if close else tr("The Methods page lists them.")
                unknown = tr("{factor_id} is not a factor id.", factor_id=quoted(factor_id))
                raise refuse(f"{unknown} {hint}", editable=False)
            try:
                checked[factor_id] = override_ask(factor).check(value)
            except ValueError as error:
                raise refuse(str(error), factor_id, editable=False) from None
        return checked


@dataclass(frozen=True)
class Scenario:
    """Everything that a user said, checked: the `header` that all methods share, and one method's `inputs`."""

    header: Header
    inputs: Inputs

    @classmethod
    def checked(cls, given: Any) -> Self:
        """Validate plain data, raising `InputError` with every problem found."""
        if not isinstance(given, dict):
            shape = tr("A scenario is a set of named values, such as `method: individual`, then its `inputs`.")
            raise InputError(problems=[Problem("", shape, editable=False)])
        version = given.get("version")
        if isinstance(version, int) and version > VERSION:
            newer = tr(
                "This scenario has format version {version}, from a newer Rootprint. This one reads version "
                "{own_version}: update Rootprint to open it.",
                version=quoted(version),
                own_version=VERSION,
            )
            raise InputError(problems=[Problem("", newer, editable=False)])
        given = {key: value for key, value in given.items() if value is not None or key not in Header.model_fields}
        problems: list[Problem] = []
        try:
            header = Header.checked(given)
            method_id = header.method
        except InputError as error:
            problems += error.problems
            method_id = given.get("method", "")
            if method_id not in METHOD_IDS or not isinstance(given.get("inputs", {}), dict):
                raise
        try:
            inputs = method(method_id).inputs.checked(given.get("inputs", {}), "inputs")
        except InputError as error:
            problems += error.problems
        if problems:
            raise InputError(problems=problems)
        return cls(header, inputs)

    @cached_property
    def method(self) -> Method:
        return method(self.header.method)

    @property
    def name(self) -> str:
        return self.header.name or self.method.title

    @property
    def country(self) -> str:
        suggested = self.method.country_of(self.inputs) if self.method.country_of else None
        return self.header.country or suggested or self.method.home

    def plain(self) -> dict[str, Any]:
        """JSON-ready data that `checked` turns back into this scenario."""
        header = {key: value for key, value in self.header.plain().items() if value not in ({}, [])}
        return {"version": VERSION, **header, "inputs": self.inputs.plain()}

    def changed(self, **parts: Any) -> "Scenario":
        """A copy with some top-level parts replaced, validated again."""
        return Scenario.checked({**self.plain(), **parts})

    def with_header(self, **parts: Any) -> "Scenario":
        """Like `changed`, without the cost of validating: for values that the code chose, never a user's."""
        return Scenario(self.header.model_copy(update=parts), self.inputs)
