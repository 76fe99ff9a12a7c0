"""One screen of the Present view, as HTML whose text grows with the screen. Its style is in ui/style.css."""

from markupsafe import Markup

from ...text.digits import unbroken, whole
from ...text.language import tr
from ..chart import Chart
from ..drawing import as_svg
from ..finding import Finding, Stat
from ..lettering import width
from ..report import Report
from .svg import svg

WIDTH, HEIGHT = 640, 250
MOST_WARNINGS = 6
LONG_TITLE = 60


def _tag(name: str, content: object, kind: str = "") -> Markup:
    inner = content if isinstance(content, Markup) else unbroken(str(content))
    return Markup('<{0} class="{1}">{2}</{0}>').format(name, kind, inner)


def _all(*parts: Markup) -> Markup:
    return Markup("").join(parts)


def _stats(stats: list[Stat]) -> Markup:
    few = len(stats) <= 3
    across = 1 if few else -(-len(stats) // 2)
    size = (75 if few else 140 / across) / max(8, *(width(each.value) for each in stats))
    cards = (
        _tag("div", _all(_tag("p", each.label), _tag("strong", each.value), _tag("p", each.detail))) for each in stats
    )
    return Markup('<div class="cards {}" style="--across:{};--size:{:.1f}">{}</div>').format(
        "few" if few else "", across, size, _all(*cards)
    )


def _chart(chart: Chart, share: float, height: float, heading: bool) -> Markup:
    keys = (
        Markup('<span><i style="background:{}"></i>{}</span>').format(colour, name) for name, colour in chart.legend
    )
    top = _all(_tag("b", chart.title) if heading else Markup(), *keys)
    picture = _tag("div", svg(chart, WIDTH * share, height), "picture")
    return Markup('<figure style="flex:{:.2f}">{}{}</figure>').format(share, _tag("figcaption", top), picture)


def _stage(title: str, body: Markup, text: str = "", above: str = "") -> Markup:
    heading = _tag("h1", title, "long" if width(title) > LONG_TITLE else "")
    return _tag("div", _all(_tag("p", above), heading, _tag("section", body), _tag("p", text)), "stage")


def finding_html(finding: Finding, above: str = "", room: float = 1) -> Markup:
    """`room` is the share of the screen's width that it has."""
    parts = [_stats(list(finding.stats))] if finding.stats else []
    if finding.drawing:
        picture = _tag("div", as_svg(finding.drawing), "picture")
        parts.append(Markup('<figure style="flex:{:.2f}">{}</figure>').format(finding.drawing_width, picture))
    several = len(finding.charts) + bool(finding.drawing) > 1
    parts += [
        _chart(chart, share, HEIGHT / room, several and chart.title != finding.title)
        for chart, share in zip(finding.charts, finding.widths, strict=True)
    ]
    return _stage(finding.title, _all(*parts), finding.text, above)


def basis_html(report: Report) -> Markup:
    basis = (_tag("li", line) for line in report.basis_lines)
    warnings = list(report.warnings[:MOST_WARNINGS])
    if rest := len(report.warnings[MOST_WARNINGS:]):
        warnings.append(tr("And {count} more, on the page and in the report.", count=whole(rest)))
    lists = (_all(*basis), _all(*(_tag("li", each) for each in warnings or [tr("No warnings.")])))
    return _stage(tr("Where these numbers come from"), _all(*(_tag("ul", each) for each in lists)))
