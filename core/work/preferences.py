"""What an owner chooses once for all their work."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Annotated, Any

from pydantic import BaseModel, Field, ValidationError, field_validator

from ..scenarios.scenario import Header
from .library import Library

MOST_FILE_SHAPES = 100


class Preferences(BaseModel):
    """`trees` holds the `plant` and `own_species` that each new footprint starts with.

    `file_answers` are the answers on how to read a file, by the shape of its headers.
    `taken_in` has a mark for each scenario that was taken in from a browser's own storage, so that it comes once.
    """

    language: Annotated[str, Field(max_length=20)] | None = None
    country: Annotated[str, Field(max_length=3)] | None = None
    trees: dict[str, Any] = {}
    file_answers: dict[str, tuple[tuple[str, str], ...]] = {}
    taken_in: list[str] = []

    @field_validator("trees")
    @classmethod
    def _as_a_scenario_has_them(cls, trees: dict[str, Any]) -> dict[str, Any]:
        chosen = {key: trees[key] for key in ("plant", "own_species") if trees.get(key)}
        Header.checked({"method": "individual"} | chosen)
        return chosen

    @field_validator("file_answers")
    @classmethod
    def _the_latest(cls, by_shape: dict[str, Any]) -> dict[str, Any]:
        return dict(list(by_shape.items())[-MOST_FILE_SHAPES:])


def usable(given: Mapping[str, Any]) -> dict[str, Any]:
    """Those of some stored preferences that are valid. Losing one of the others costs its owner a click."""
    valid = {}
    for name in given.keys() & Preferences.model_fields:
        with suppress(ValidationError):
            valid[name] = getattr(Preferences(**{name: given[name]}), name)
    return valid


def add_missing(library: Library, given: Mapping[str, Any]) -> None:
    """Take up preferences from elsewhere, where the owner has none of their own."""
    own = usable(library.preferences())
    for name, value in usable(given).items():
        joined = value | own.get(name, {}) if isinstance(value, dict) else own.get(name, value)
        if joined != own.get(name):
            library.prefer(name, joined)
