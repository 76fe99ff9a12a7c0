"""A report as 16:9 slides: a title, one slide for each finding, and its basis. Sources are in the notes."""

import io
import math
from collections.abc import Sequence
from copy import deepcopy
from typing import Any

from pptx.enum.shapes import MSO_SHAPE
from pptx.enum.text import MSO_ANCHOR, MSO_AUTO_SIZE, PP_ALIGN
from pptx.oxml.ns import qn
from pptx.util import Pt

from ...text import dates
from ...text.digits import unbroken, whole
from ...text.language import tr
from ..finding import Finding, Stat
from ..lettering import cut, ems, script_of
from ..mark import BRAND, MARK
from ..report import Report
from .slide_charts import add_chart
from .slide_drawings import add_drawing
from .slide_languages import name_languages
from .slide_theme import HEIGHT, INK, INNER, MARGIN, PALE, TITLE_BOX, WIDTH, Box, complete, emu, new_deck, paint

LEAST_SIZE, PADDING = 11, 16
CAPTION, FOOTER, NUMBER = 14, 11, 12
LONGEST_FOOTER = 120


def _height(paragraphs: Sequence[str], size: float, width: float, bold: bool = False) -> float:
    """A generous estimate of the room that text needs. Korean and Thai fonts have taller lines."""
    lines = (math.ceil(ems(each, bold) * size / width) * (1.35 if script_of(each) else 1.2) for each in paragraphs)
    return sum((each + 0.2) * size for each in lines)


def _fitted(paragraphs: Sequence[str], size: int, box: Box, bold: bool = False) -> int:
    while size > LEAST_SIZE and _height(paragraphs, size, box[2], bold) > box[3] + size * 0.2:
        size -= 1
    return size


def _write(placeholder: Any, paragraphs: Sequence[str], size: int, bold: bool = False) -> None:
    """Text keeps its layout's `size`, unless it needs a smaller one to fit."""
    box = (0, 0, placeholder.width.pt, placeholder.height.pt)
    frame, fitted = placeholder.text_frame, _fitted(paragraphs, size, box, bold)
    for index, text in enumerate(paragraphs):
        run = (frame.add_paragraph() if index else frame.paragraphs[0]).add_run()
        run.text, run.font.size = unbroken(text), Pt(fitted) if fitted < size else None


def _notes(slide: Any, report: Report, first: Sequence[str] = ()) -> None:
    lines = [*filter(None, first), *report.basis_lines, f"{tr('Sources')}:", *report.sources]
    slide.notes_slide.notes_text_frame.text = "\n".join(lines)


def _content_slide(deck: Any, report: Report, layout_name: str, title: str) -> Any:
    layout = deck.slide_layouts.get_by_name(layout_name)
    slide = deck.slides.add_slide(layout)
    _write(slide.shapes.title, [title], 28, bold=True)
    for shape in layout.placeholders:  # python-pptx does not copy a layout's footers.
        if shape.placeholder_format.idx in (FOOTER, NUMBER):
            copy = deepcopy(shape._element)
            copy.spPr.clear()
            copy.txBody.find(qn("a:lstStyle")).clear()
            slide.shapes._spTree.append(copy)
    footer = " · ".join(
        [report.method, report.factor_set, *([tr("Edited factors")] if report.edited else []), str(report.made)]
    )
    fits = cut(footer, LONGEST_FOOTER) == footer
    _write(slide.placeholders[FOOTER], [footer if fits else f"Rootprint · {report.made}"], 11)
    add_drawing(slide, MARK, emu((MARGIN, HEIGHT - 28, 20, 20)))
    return slide


def _card(slide: Any, box: Box, lines: Sequence[tuple[str, int, bool]]) -> None:
    shape = slide.shapes.add_shape(MSO_SHAPE.RECTANGLE, *emu(box))
    shape._element.remove(shape._element.find(qn("p:style")))
    shape.fill.solid()
    paint(shape.fill.fore_color, PALE)
    frame = shape.text_frame
    frame.word_wrap, frame.auto_size, frame.vertical_anchor = True, MSO_AUTO_SIZE.TEXT_TO_FIT_SHAPE, MSO_ANCHOR.TOP
    frame.margin_left = frame.margin_right = Pt(PADDING)
    frame.margin_top = Pt(box[3] * 0.17)
    for index, (text, size, bold) in enumerate(lines):
        paragraph = frame.add_paragraph() if index else frame.paragraphs[0]
        paragraph.alignment, paragraph.space_after, run = PP_ALIGN.LEFT, Pt(box[3] * 0.04), paragraph.add_run()
        run.text, run.font.size, run.font.bold = unbroken(text), Pt(size), bold
        paint(run.font.color, BRAND if bold else INK)


def _stats(slide: Any, stats: Sequence[Stat], top: float, bottom: float) -> None:
    across = len(stats) if len(stats) <= 3 else math.ceil(len(stats) / 2)
    down, gap = math.ceil(len(stats) / across), 18
    width, height = (INNER + gap) / across - gap, min(250, (bottom - top + gap) / down - gap)
    top += (bottom - top - down * (height + gap) + gap) / 2
    inner = width - 2 * PADDING
    size = min(int(inner / max(ems(each.value, True) for each in stats)), 72 if down == 1 else 36)
    label = min(_fitted([each.label], 22, (0, 0, inner, 30 if script_of(each.label) else 27)) for each in stats)
    detail = min(_fitted([each.detail], 18, (0, 0, inner, height * 0.26)) for each in stats)
    for index, each in enumerate(stats):
        box = (MARGIN + index % across * (width + gap), top + index // across * (height + gap), width, height)
        _card(slide, box, [(each.label, label, False), (each.value, size, True), (each.detail, detail, False)])


def _finding(deck: Any, report: Report, finding: Finding) -> None:
    slide = _content_slide(
        deck, report, ("Title Only", "Title and Content", "Two Content")[len(finding.charts)], finding.title
    )
    caption, top, bottom = (
        slide.placeholders[CAPTION],
        TITLE_BOX[1] + TITLE_BOX[3] + 2,
        448 if finding.text else HEIGHT - 36,
    )
    if finding.text:
        _write(caption, [finding.text], 16)
    else:
        caption._element.getparent().remove(caption._element)
    if finding.stats:
        _stats(slide, finding.stats, top, bottom - 12)
    left = MARGIN + INNER * finding.drawing_width
    if finding.drawing:
        add_drawing(slide, finding.drawing, emu((MARGIN, top, INNER * finding.drawing_width, bottom - top)))
    for number, (chart, share) in enumerate(zip(finding.charts, finding.widths, strict=True), 1):
        add_chart(
            slide.placeholders[number],
            chart,
            emu((left, top, INNER * share, bottom - top)),
            chart.title != finding.title and len(finding.charts) + bool(finding.drawing) > 1,
        )
        left += INNER * share
    _notes(slide, report, [finding.text, *finding.notes, *(chart.alt() for chart in finding.charts)])


def _title(deck: Any, report: Report) -> None:
    slide = deck.slides.add_slide(deck.slide_layouts.get_by_name("Title Slide"))
    _write(slide.shapes.title, [report.title], 48, bold=True)
    _write(slide.placeholders[1], [report.subtitle, dates.day(report.made)], 24)
    add_drawing(slide, MARK, emu((WIDTH - 150, HEIGHT - 130, 80, 80)))
    if report.logo:
        picture = slide.shapes.add_picture(io.BytesIO(report.logo), Pt(80), Pt(44))
        scale = min(Pt(260) / picture.width, Pt(96) / picture.height)
        picture.width, picture.height = int(picture.width * scale), int(picture.height * scale)
        picture._element.nvPicPr.cNvPr.set("descr", tr("Logo"))
    _notes(slide, report)


def _fitting(paragraphs: Sequence[str], placeholder: Any) -> list[str]:
    """As many as fit at the smallest size, then a pointer to the notes, which have them all."""
    for count in range(len(paragraphs), 0, -1):
        rest = (
            [tr("And {count} more, in the notes.", count=whole(len(paragraphs) - count))]
            if count < len(paragraphs)
            else []
        )
        if _height([*paragraphs[:count], *rest], LEAST_SIZE, placeholder.width.pt) <= placeholder.height.pt:
            return [*paragraphs[:count], *rest]
    return [tr("See the notes.")]


def _basis(deck: Any, report: Report) -> None:
    slide = _content_slide(deck, report, "Comparison", tr("Where these numbers come from"))
    basis = [*report.basis_lines, tr("The notes cite every source.")]
    warnings = [f"• {each}" for each in report.warnings] or [tr("No warnings.")]
    for number, paragraphs in enumerate(([tr("Basis"), *basis], [tr("Worth knowing"), *warnings]), 1):
        placeholder = slide.placeholders[number]
        _write(placeholder, _fitting(paragraphs, placeholder), 17)
        placeholder.text_frame.paragraphs[0].runs[0].font.bold = True
    _notes(slide, report, report.warnings)


def render(report: Report) -> bytes:
    deck = new_deck()
    about = deck.core_properties
    about.title, about.comments = report.title, ""
    about.author = about.last_modified_by = "Rootprint"
    _title(deck, report)
    for finding in report.findings:
        _finding(deck, report, finding)
    _basis(deck, report)
    complete(deck)
    name_languages(deck)
    out = io.BytesIO()
    deck.save(out)
    return out.getvalue()
