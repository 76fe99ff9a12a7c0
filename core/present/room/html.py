"""The HTML of a room's wall and phones. The templates hold no words: every sentence comes from Python."""

import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ...text import digits, language
from ..chart import Chart
from ..lettering import FONT_STACK
from ..mark import MARK_SVG

FOLDER = Path(__file__).with_name("templates")


class Bar(NamedTuple):
    label: str
    value: str
    percent: float
    colour: str


def bars(chart: Chart) -> list[Bar]:
    """A chart's first series, for drawing with no script."""
    series = chart.series[0]
    values = [value or 0 for value in series.values]
    colours, unit = series.colours or [series.colour] * len(values), chart.unit.partition(" ")[0]
    return [
        Bar(
            str(label),
            f"{digits.number(value, 2)} {unit}" if unit in ("t", "kg") else digits.number(value),
            round(100 * value / (max(values) or 1), 1),
            colour,
        )
        for label, value, colour in zip(chart.labels, values, colours, strict=True)
    ]


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


@cache
def _file(name: str) -> Markup:
    """A style or a script, without its indents and its lines of comment."""
    return Markup(re.sub(r"(?m)^\s*(?://.*\n|/\*.*\*/\n)?", "", (FOLDER / name).read_text(encoding="utf-8")))


def render(name: str, **values: Any) -> str:
    return (
        _environment()
        .get_template(name)
        .render(mark=MARK_SVG, file=_file, fonts=Markup(FONT_STACK), language=language.current().code, **values)
    )
