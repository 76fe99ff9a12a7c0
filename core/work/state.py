"""What a piece of work holds at one step of its history, and how two windows' changes to it are put together."""

import hashlib
import json
from copy import deepcopy
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Self

from ..scenarios.dotted_keys import set_at
from ..scenarios.scenario import STAMPS, VERSION, Header, Scenario
from ..text.errors import InputError


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


@dataclass(frozen=True)
class AttachedFile:
    """An uploaded file that stays with its piece of work, and the user's `answers` on how to read it.

    It is `counted` once it has been read into the inputs. Until then the piece has no result.
    """

    name: str
    digest: str
    answers: tuple[tuple[str, str], ...] = ()
    counted: bool = False


@dataclass(frozen=True)
class State:
    """A scenario as it was typed, which may not be valid yet. A state is never changed in place.

    `example` holds the inputs of the example that it began as, so that those which remain can be marked.
    `set_aside` holds, by path, a value that a switch has hidden and can bring back.
    `stamps` record the result and the factors when it was saved, so that a later difference can be explained.
    """

    scenario: dict[str, Any]
    example: dict[str, Any] = field(default_factory=dict)
    set_aside: dict[str, Any] = field(default_factory=dict)
    file: AttachedFile | None = None
    stamps: dict[str, Any] = field(default_factory=dict, compare=False)

    @classmethod
    def checked(cls, data: Any) -> Self:
        """The state for a scenario from a link or a file. It must be valid, or mendable field by field on a page."""
        try:
            data = Scenario.checked(data).plain()
        except InputError as error:
            if not all(problem.editable and problem.field.startswith("inputs.") for problem in error.problems):
                raise
        return cls.as_typed(data)

    @classmethod
    def as_typed(cls, data: Any) -> Self:
        """The state for a scenario whose inputs are taken as they are. Only what stands around them is checked."""
        given = {key: value for key, value in data.items() if value is not None} if isinstance(data, dict) else data
        scenario = {"version": VERSION, **Header.checked(given).plain()}
        stamps = {key: scenario.pop(key) for key in STAMPS if key in scenario}
        return cls(scenario, stamps=stamps)

    @classmethod
    def from_json(cls, text: str | bytes) -> Self:
        parts = json.loads(text)
        if file := parts["file"]:
            parts["file"] = AttachedFile(**file | {"answers": tuple(map(tuple, file["answers"]))})
        return cls(**parts)

    def as_json(self) -> str:
        return json.dumps(vars(self) | {"file": self.file and asdict(self.file)}, separators=(",", ":"))

    @property
    def method(self) -> str:
        return str(self.scenario["method"])

    @property
    def name(self) -> str | None:
        return self.scenario.get("name")

    @property
    def mark(self) -> str:
        """A short text that is the same for two states with the same scenario and the same file."""
        return digest_of(json.dumps([self.scenario, self.file and self.file.digest], sort_keys=True).encode())[:32]

    @property
    def is_blank(self) -> bool:
        """Whether no input has been given. Such work has no result, rather than one of zero."""
        return not any(value not in ({}, []) for value in self.scenario.get("inputs", {}).values())

    @property
    def awaits_its_file(self) -> bool:
        return self.file is not None and not self.file.counted

    def with_value(self, path: str, value: Any) -> Self:
        """A copy with a value at a dotted path of the scenario. None removes what is there."""
        scenario = deepcopy(self.scenario)
        set_at(scenario, path, value)
        return replace(self, scenario=scenario, stamps=self.stamps if path == "name" else {})


def _merged(before: Any, mine: Any, theirs: Any, clashes: list[Any]) -> Any:
    """A list is one value, since a row's place in it means nothing once the other window has removed a row."""
    if mine in (before, theirs):
        return theirs
    if theirs == before:
        return mine
    if all(isinstance(side, dict | None) for side in (before, mine, theirs)) and mine and theirs:
        keys = theirs | mine
        parts = {key: _merged((before or {}).get(key), mine.get(key), theirs.get(key), clashes) for key in keys}
        return {key: value for key, value in parts.items() if value is not None}
    clashes.append(theirs)
    return mine


def merged(before: State, mine: State, theirs: State) -> tuple[State, bool]:
    """Two windows' changes to the state `before`, together, and whether they clashed. In a clash, `mine` stands."""
    if theirs == before:
        return mine, False
    clashes: list[Any] = []
    parts = {
        part: _merged(getattr(before, part), getattr(mine, part), getattr(theirs, part), clashes)
        for part in ("scenario", "example", "set_aside", "file")
    }
    return State(**parts), bool(clashes)
