"""The fuel that a supplier's or a clerk's name for it means."""

import re
from functools import cache, lru_cache

from ...methods.fuels import fuel, fuel_id
from ...text.language import tr_as
from ...text.names import folded
from .words import as_phrase, lookup, mentions, not_a_quantity, vocabulary, without_filler, without_unit, words

# Petrol, natural gas or LPG: the unit tells which.
SOME_GAS = "gas"
_REFRIGERANT = re.compile(r"(?<![a-z])(?:r|hfc|hcfc|cfc|hfo)[- ]?(\d{2,4}[a-z]{0,2})(?![a-z0-9])", re.IGNORECASE)
_BLEND = re.compile(r"(?<![a-z0-9])([be])[- ]?(100|[1-9]\d?)(?![\d.]|[a-z])", re.IGNORECASE)
_BLENDS_WITH = {"B": ("diesel", "biodiesel", "B35"), "E": ("petrol", "ethanol", "E10", SOME_GAS)}


@cache
def _phrases() -> list[tuple[str, str]]:
    listed = [(as_phrase(name), key) for key, names in vocabulary()["fuels"].items() for name in names]
    return sorted(listed, key=lambda each: -len(each[0]))


def _mentioned(text: str) -> tuple[set[str], str]:
    """The fuels that a text names, longest name first, and the words that are left."""
    found = {key for number in _REFRIGERANT.findall(text) if (key := fuel_id(f"R-{number}"))}
    rest = f" {' '.join(words(_REFRIGERANT.sub(' ', text) if found else text))} "
    for phrase, key in _phrases():
        if phrase in rest:
            found.add(key)
            rest = rest.replace(phrase, " ")
    return found - ({"petrol"} if found & {"E5", "E10"} else set()), rest


def _is_harmless(rest: str) -> bool:
    kept = without_filler(rest)
    for joined in (each for each in vocabulary()["beside_fuel"] if not each.isascii()):
        kept = kept.replace(as_phrase(joined), "")
    return not kept.strip()


def _alone(text: str) -> str | None:
    spaced = f" {' '.join(words(text))} "
    for key, names in sorted(vocabulary()["fuels_alone"].items(), key=lambda each: each[0] == "petrol"):
        rest = spaced
        for phrase in map(as_phrase, names):
            rest = rest.replace(phrase, " ")
        if rest != spaced and _is_harmless(rest) and any(map(str.isalpha, text)):
            return str(key)
    return None


@lru_cache(maxsize=20_000)
def _read(text: str) -> tuple[str | None, bool]:
    """The fuel, and whether the text says nothing else."""
    bare = without_unit(text)
    for whole in (text, bare):
        if found := lookup("fuels").get(folded(whole)) or fuel_id(whole):
            return found, True
    if mentions(text, vocabulary()["not_fuels"]) or not_a_quantity(_BLEND.sub(" ", text)):
        return None, False
    blend = _BLEND.search(bare)
    named, rest = _mentioned(_BLEND.sub(" ", bare))
    if not named and (weak := _alone(rest)):
        named, rest = {weak}, ""
    if blend and named <= set(_BLENDS_WITH[blend[1].upper()]) and (named or _is_harmless(rest)):
        return fuel_id(blend[1] + blend[2]), _is_harmless(rest)
    if len(named) > 1:  # Diesel for making electricity is diesel.
        named.discard("electricity")
    return (named.pop(), _is_harmless(rest) and not blend) if len(named) == 1 else (None, False)


def fuel_in(text: str) -> str | None:
    """The fuel that a cell or header names, with only harmless words or a unit beside it."""
    found, sure = _read(text)
    return found if sure else None


def fuel_mentioned(text: str) -> str | None:
    """The one fuel that a text mentions, whatever grade, brand or use stands beside it."""
    return _read(text)[0]


def fuel_label(key: str) -> str:
    return tr_as("fuel", "Gas") if key == SOME_GAS else fuel(key).name
