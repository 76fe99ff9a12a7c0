"""A report as one HTML file that needs no network and no script, and prints to A4."""

import base64
from pathlib import Path

import jinja2

from ...text import digits
from ...text.language import Labels, tr
from ...worksheet.terms import STATUSES, written
from .. import lettering
from ..drawing import as_svg
from ..report import Report
from .svg import svg

MOST_LINES = 300
WORDS = Labels(
    {
        "logo": "Logo",
        "table": "Table",
        "warnings": "Worth knowing",
        "no_warnings": "No warnings.",
        "how": "How this was calculated",
        "line": "Line",
        "working": "Working",
        "result": "Result",
        "factors": "Factors",
        "factor": "Factor",
        "value": "Value",
        "unit": "Unit",
        "status": "Status",
        "source": "Source",
        "sources": "Sources",
    }
)


def _first_of(lines: int) -> str:
    return tr(
        "The first {shown} of {total} lines. The workbook and the CSV have them all.",
        shown=digits.whole(MOST_LINES),
        total=digits.whole(lines),
    )


def render(report: Report) -> bytes:
    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    environment.filters.update(
        svg=svg, as_svg=as_svg, exact=digits.exact, cell=digits.cell, written=written, first_of=_first_of
    )
    environment.globals.update(
        words=WORDS, statuses=STATUSES, language=lettering.html_tag(), fonts=lettering.FONT_STACK
    )
    template = environment.from_string(Path(__file__).with_suffix(".html").read_text(encoding="utf-8"))
    logo = ""
    if report.logo:
        kind = "png" if report.logo.startswith(b"\x89PNG") else "jpeg"
        logo = f"data:image/{kind};base64,{base64.b64encode(report.logo).decode()}"
    return template.render(report=report, logo=logo, most_lines=MOST_LINES).encode()
