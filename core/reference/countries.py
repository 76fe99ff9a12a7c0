"""The countries that have a grid factor, by ISO 3166 alpha-3 code."""

from functools import cache

from ..text.language import per_language, tr_as
from .factors import table
from .territories import territory_name


@cache
def english_names() -> dict[str, str]:
    return {code: name for region in table("countries.regions").values() for code, name in region.items()}


@per_language()
def country_names() -> dict[str, str]:
    """In the reader's language, and in its order."""
    named = {code: territory_name(code, name) for code, name in english_names().items()}
    return dict(sorted(named.items(), key=lambda each: each[1]))


def region_of(code: str) -> str:
    regions: dict[str, dict[str, str]] = table("countries.regions")
    return next(region for region, members in regions.items() if code in members)


def region_name(region: str) -> str:
    """A region or subregion in the reader's language, as in the labels of its factors."""
    return tr_as("factor", region)


def subregion_of(code: str) -> str:
    subregions: dict[str, list[str]] = table("countries.subregions")
    return next(subregion for subregion, members in subregions.items() if code in members)
