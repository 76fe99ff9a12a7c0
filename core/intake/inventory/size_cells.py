"""Sizes that are more than a number: several stems in a cell, a class, or a Korean nursery's "H8.0×B20"."""

import math
import re
import unicodedata
from typing import NamedTuple

from ...reference import factors
from ...text.names import folded
from ..cells.words import lookup
from ..tables.table import is_number

BLANK = r"^(|n/?a|#n/a|nan|null|none|\.|\?|-+|-9+(\.0+)?)$"
_NUMBER = r"\d+(?:[.,]\d+)?"
CLASS = re.compile(
    rf"({_NUMBER}) ?(?:-|–|~|to|s/d|ถึง) ?<? ?({_NUMBER})|([<>≤≥])=? ?({_NUMBER})|({_NUMBER}) ?(?:\+|이상)(?! ?\d)"
)
_STEMS = re.compile(
    rf"{_NUMBER}(?: ?(?:[+/;&|]|, ) ?{_NUMBER})+|\d+(?:\.\d+)?(?:,\d+(?:\.\d+)?){{2,}}|\d+\.\d+,\d+\.\d+"
)
_NURSERY = re.compile(rf"(?:[HBRWL] ?{_NUMBER} ?(?:c?m)?[ x×*,]*)+", re.IGNORECASE)


class Size(NamedTuple):
    """`kind` is `stems`, `class`, `open class`, `nursery` or `root collar`. `unit` is one written in the cell."""

    kind: str
    stems: tuple[float, ...]
    unit: str | None = None
    height_m: float = math.nan


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _nursery(text: str) -> Size:
    parts = {
        letter.upper(): _number(value)
        for letter, value in re.findall(rf"([A-Za-z]) ?({_NUMBER})", text)
        if letter != "x"
    }
    height = parts.get("H", math.nan)
    if "B" not in parts and "R" in parts:
        return Size("root collar", (parts["R"] / factors.factor("trees.root_collar").value,), "cm", height)
    return Size("nursery", (parts.get("B", math.nan),), "cm", height)


def read_size(text: str) -> Size | None:
    text = unicodedata.normalize("NFKC", text[:200]).strip()
    if _NURSERY.fullmatch(text):
        return _nursery(text)
    after = re.search(r"[^\d+ ][^\d]*$", text)
    unit = lookup("lengths").get(folded(after[0])) if after else None
    text = text[: after.start()].strip() if after and unit else text
    if found := CLASS.fullmatch(text):
        low, high, sign, bound, least = found.groups()
        if low:
            return Size("class", ((_number(low) + _number(high)) / 2,), unit) if _number(low) < _number(high) else None
        return (
            Size("class", (_number(bound) / 2,), unit)
            if sign in ("<", "≤")
            else Size("open class", (_number(bound or least),), unit)
        )
    if _STEMS.fullmatch(text):
        by_comma = not re.search(r"[+/;&|]|, ", text)
        return Size("stems", tuple(map(_number, text.split(",") if by_comma else re.split(r"[+/;&|]|, ", text))), unit)
    return None


def is_size(text: str) -> bool:
    return is_number(text) or read_size(text) is not None or bool(re.fullmatch(r'[\d.]+(["\']| ?[x×] ?\d.*)', text))
