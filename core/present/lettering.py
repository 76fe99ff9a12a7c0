"""How wide text is and where it may break, in Latin letters, Hangul and Thai, and the fonts that show it.

The viewer's fonts are unknown, so widths are estimates. They are counted in average Latin letters.
"""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import accumulate

from markupsafe import Markup

from ..text import language
from ..text.catalogues import ENGLISH

# The width of a letter, against its size, in the widest font that a viewer is likely to substitute. Hangul is square.
LETTER, BOLD_LETTER = 0.56, 0.68
KOREAN_FONTS = ("Malgun Gothic", "Apple SD Gothic Neo", "Noto Sans CJK KR")
THAI_FONTS = ("Leelawadee UI", "Thonburi", "Noto Sans Thai")
FONT_STACK = ", ".join(
    ["system-ui", *(f"'{each}'" for each in ("Noto Sans", *KOREAN_FONTS, *THAI_FONTS)), "sans-serif"]
)

_SCRIPTS = {"th": re.compile("[\u0e01-\u0e5b]"), "ko": re.compile("[\u1100-\u11ff\u3131-\u318e\uac00-\ud7a3]")}
_WORD_EDGE = re.compile(r"(?<=\S)(?=[ \u200b])|(?<=[^\W\d]-)(?=[^\W\d])")
# Thai has no spaces between words. A syllable surely starts at one of the first vowels, or after one of the second.
_SYLLABLE_EDGE = re.compile("(?=[เแโใไ])|(?<=[ะำๆ์])")
# Inside a Thai syllable: after a vowel that needs another letter, or before a vowel or a silent letter.
_NO_EDGE = re.compile("(?<=[เแโใไั็ึื])|(?<=[ัึื][่-๋])|(?=[ะาำๅๆฯ]|.[ิุ]?์)")


def script_of(text: str) -> str | None:
    """`th` or `ko`, if the text holds any Thai or Hangul."""
    return next((code for code, letters in _SCRIPTS.items() if letters.search(text)), None)


def _width(letter: str, latin: float = LETTER) -> float:
    if unicodedata.category(letter) in ("Mn", "Me", "Cf") or "\u1160" <= letter <= "\u11ff":
        return 0  # A mark, or the rest of a Hangul syllable that is stored in parts, as macOS does.
    return 1 / latin if unicodedata.east_asian_width(letter) in "WF" else 1


@lru_cache(maxsize=5000)
def width(text: str) -> float:
    return len(text) if text.isascii() else sum(map(_width, text))


@lru_cache(maxsize=5000)
def ems(text: str, bold: bool = False) -> float:
    """The width of a text against its font's size."""
    latin = BOLD_LETTER if bold else LETTER
    return latin * sum(_width(letter, latin) for letter in text)


@lru_cache(maxsize=5000)
def _fitting(text: str, room: float) -> int:
    """How much of a text's start fits, without parting a letter from its marks. At least one letter does."""
    edges = [at for at in range(1, len(text)) if _width(text[at]) and not _NO_EDGE.match(text, at)] + [len(text)]
    reached = [0, *accumulate(map(_width, text))]
    return max((at for at in edges if reached[at] <= room), default=edges[0])


def _line_end(text: str, room: float) -> int:
    """After a word if possible. Thai that would leave over half of the line empty breaks after a syllable."""
    most = _fitting(text, room)
    if most == len(text):
        return most
    word = max((at for at in range(1, most + 1) if _WORD_EDGE.match(text, at)), default=0)
    if word and (width(text[:word]) >= room / 2 or script_of(text[word : most + 1]) != "th"):
        return word
    edges = (at for at in range(most // 2 + 1, most + 1) if _SYLLABLE_EDGE.match(text, at))
    return max((at for at in edges if _fitting(text, width(text[:at])) == at), default=most)


def cut(text: str, room: float) -> str:
    """One line, which ends in an ellipsis if the text is too wide."""
    return text if width(text) <= room else text[: _fitting(text, room - 1)].rstrip() + "…"


def wrapped(text: str, room: float, most_lines: int = 2) -> list[str]:
    """The text's lines. The last ends in an ellipsis if there would be more."""
    if width(text) <= room:
        return [text]
    lines: list[str] = []
    rest = re.sub(r"[ \t\r\n]+", " ", text).strip()
    while len(lines) < most_lines - 1 and width(rest) > room:
        end = _line_end(rest, room)
        lines.append(rest[:end].rstrip())
        rest = rest[end:].lstrip(" \u200b")
    return [*lines, cut(rest, room)] if rest else lines


@cache
def _with_country(code: str) -> str:
    from babel.core import get_global, parse_locale

    tongue, country, *_ = parse_locale(get_global("likely_subtags").get(code, code))
    return f"{tongue}-{country}" if country else tongue


def office_tag(text: str = "") -> str:
    """The language of a text as Office names it, such as `ko-KR`: the reader's, unless its script says otherwise."""
    code = script_of(text) or language.current().code
    return "en-GB" if code == ENGLISH else _with_country(code)


def html_tag() -> str:
    return language.current().code.replace("_", "-")


def svg_attributes(text: str) -> Markup:
    """The language of a picture with this text, and its fonts where the page's own may lack the letters."""
    fonts = Markup(' font-family="{}"').format(FONT_STACK) if script_of(text) else ""
    return Markup(' lang="{}"{}').format(html_tag(), fonts)
