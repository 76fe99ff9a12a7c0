"""The names of countries and of the best-known cities in the reader's language, from Unicode's data."""

from functools import cache

from ..text import language
from ..text.catalogues import ENGLISH


@cache
def _alpha_2(code: str) -> str:
    from babel.core import get_global

    return str(get_global("territory_aliases").get(code, [code[:2] if code == "XKX" else code])[0])


def territory_name(code: str, english: str) -> str:
    """Unicode's name for an ISO alpha-3 code. In English, and where Unicode has none, it is the name that is given."""
    if (own := language.current().code) == ENGLISH:
        return english
    return str(language.locale(own).territories.get(_alpha_2(code), english))


@cache
def _cities(code: str) -> dict[tuple[str, str], str]:
    """The cities that time zones are named after, by their English name and their country."""
    from babel.core import get_global

    english, own = language.locale(ENGLISH).time_zones, language.locale(code).time_zones
    return {
        (name, country): own[zone]["city"]
        for zone, country in get_global("zone_territories").items()
        if "city" in own.get(zone, ())
        for name in (zone.rpartition("/")[2].replace("_", " "), english.get(zone, {}).get("city", ""))
    }


def city_name(english: str, country: str) -> str:
    """A city's name from our catalogue or from Unicode, given either ISO code of its country. Others keep theirs.

    The gazetteer cannot serve, because it does not say which language each of a town's other names is in.
    """
    if (own := language.current().code) == ENGLISH:
        return english
    return _cities(own).get((english, _alpha_2(country))) or language.tr_as("town", english)
