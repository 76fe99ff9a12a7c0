"""Each format is read back, and holds the page's totals."""

import csv
import html
import io
import re
import subprocess
import zipfile
from datetime import date
from unittest import mock

import openpyxl
import plotly.graph_objects as go
import pytest
from hypothesis import given
from PIL import Image
from pptx import Presentation
from pytest import approx

from core.methods import METHOD_IDS, project_logo
from core.present.export import FORMATS, render
from core.present.figures import figure
from core.present.report import comparison_report, report_of
from core.present.views import project, what_if
from core.scenarios.calculate import calculate
from core.scenarios.examples import example
from core.trees.species import catalogue
from tests.strategies import scenarios
from tests.support import AWKWARD, EXAMPLES, ROOT, program, published, refusal, run

PROJECT = ROOT / "examples" / "project" / "1-zoo-cafe.yaml"


def slide_text(data):
    deck = Presentation(io.BytesIO(data))
    shapes = (shape for slide in deck.slides for shape in slide.shapes if shape.has_text_frame)
    return "\n".join(shape.text_frame.text for shape in shapes).replace("\u00a0", " ")


def book(data, **options):
    return openpyxl.load_workbook(io.BytesIO(data), **options)


def text_of(data, suffix):
    if suffix == ".xlsx":
        return "\n".join(
            str(cell.value) for sheet in book(data) for row in sheet for cell in row if cell.data_type == "s"
        )
    return slide_text(data) if suffix == ".pptx" else html.unescape(data.decode())


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_format_holds_the_total(name):
    result = calculate(EXAMPLES[name])
    report, shown = report_of(result), result.headline_text.removesuffix(" a year")
    slides = render(report, ".pptx")
    deck = Presentation(io.BytesIO(slides))
    assert 5 <= len(deck.slides) <= 9 and deck.slide_width * 9 == deck.slide_height * 16
    assert any(getattr(shape, "has_chart", False) for slide in deck.slides for shape in slide.shapes)
    assert all(report.sources[0] in slide.notes_slide.notes_text_frame.text for slide in deck.slides)
    assert shown in slide_text(slides)
    page = render(report, ".html").decode()
    assert shown in page and not re.search(r"<script|<link|(src|href)=\"(?!data:)", page)
    assert book(render(report, ".xlsx"), data_only=True)["Summary"]["C2"].value == approx(result.headline.value)
    rows = list(csv.DictReader(render(report, ".csv").decode("utf-8-sig").splitlines()))
    assert [float(row["Value"]) for row in rows] == approx([line.value for line in result.lines])
    assert sum(float(row["Value"]) for row in rows if row["In the total"] == "yes") == approx(result.total_kg_co2e or 0)


@pytest.mark.parametrize("suffix", FORMATS)
def test_each_names_its_basis_and_keeps_text_as_text(suffix):
    result = calculate(example("event") | {"name": AWKWARD, "factors": "published", "overrides": {"afoco.lodging": 50}})
    data = render(report_of(result), suffix)
    for words in (AWKWARD, "AFoCO", "Published factors", "Lodging = 50", "Boeing 747", date.today().isoformat()):
        assert words in text_of(data, suffix)
    assert b"<b>\xe0" not in data or suffix == ".csv"
    assert suffix != ".csv" or (data.startswith(b"\xef\xbb\xbf") and b"\n'=1+1" in data)


def test_a_comparisons_names_stay_text_behind_its_charts():
    results = {
        AWKWARD: published("individual", diet="vegetarian"),
        "{=2+2}": published("individual", diet="omnivorous"),
    }
    report = comparison_report(results)
    deck = Presentation(io.BytesIO(render(report, ".pptx")))
    chart = next(shape.chart for slide in deck.slides for shape in slide.shapes if shape.has_chart)
    assert list(chart.plots[0].series[0].values) == approx([1.478, 1.995])
    behind = book(chart.part.chart_workbook.xlsx_part.blob).active
    assert [(cell.value, cell.data_type) for cell in behind["A"][1:]] == [(name, "s") for name in results]
    assert 5 <= len(deck.slides) <= 8
    assert "<b>" not in str(figure(report.findings[1].charts[0]).to_dict())


@given(scenarios())
def test_any_scenario_makes_every_report(data):
    report = report_of(calculate(data))
    for suffix in FORMATS:
        assert render(report, suffix)
    assert 2 <= len(report.findings) <= 7


def test_figures_pass_plotlys_own_checks():
    plan, cups = calculate(example("event") | {"actions": {"fly_less": 0.5}}), calculate(example("project"))
    charts = [
        chart
        for data in EXAMPLES.values()
        for finding in report_of(calculate(data)).findings
        for chart in finding.charts
    ]
    charts += [
        what_if.plan(plan),
        what_if.what_matters(plan),
        what_if.spread(plan),
        project.flow(cups),
        project.species_and_sites(cups),
    ]
    assert {chart.kind for chart in charts} == {"bars", "columns", "lines", "waterfall", "tornado", "flow"}
    for chart in charts:
        assert go.Figure(figure(chart).to_dict()).data
        assert chart.title.rstrip(".") in chart.alt() and len(chart.rows()) == len(chart.labels)


@pytest.mark.slow
def test_libreoffice_recalculates_the_same_totals(tmp_path):
    office = program("soffice", "libreoffice")
    many = {
        "method": "scope1",
        "inputs": {"entries": [{"fuel": "diesel", "unit": "L", "quantity": n} for n in range(400)]},
    }
    expected = {}
    for index, data in enumerate([*EXAMPLES.values(), many, example("event") | {"actions": {"flight_to_train": 0.5}}]):
        made = render(report_of(calculate(data)), ".xlsx")
        expected[f"{index}.xlsx"] = [row[2].value for row in book(made, data_only=True)["Summary"]][1:]
        book(made).save(tmp_path / f"{index}.xlsx")  # Saved without its stored values.
    made = render(comparison_report(large_plantings()), ".xlsx")
    expected["large.xlsx"] = [row[2].value for row in book(made, data_only=True)["Summary"]][1:]
    book(made).save(tmp_path / "large.xlsx")
    changed = book(render(report_of(published("individual", electricity_kwh_per_year=1000)), ".xlsx"))
    next(row for row in changed["Factors"] if row[0].value == "afoco.grid")[2].value = 0.25
    changed.save(tmp_path / "changed.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    words = [
        office,
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        tmp_path / "out",
        *tmp_path.glob("*.xlsx"),
    ]
    subprocess.run(words, check=True, capture_output=True, timeout=300)
    summaries = {
        path.name: [row[2].value for row in book(path.read_bytes(), data_only=True)["Summary"]][1:]
        for path in (tmp_path / "out").iterdir()
    }
    assert summaries.pop("changed.xlsx")[0] == 250
    assert summaries == {name: approx(values) for name, values in expected.items()}


def picture(kind, size=(900, 600)):
    out = io.BytesIO()
    Image.new("RGB", size, "teal").save(out, kind)
    return out.getvalue()


def test_logos(tmp_path):
    assert "logo.gif is not a PNG or JPEG" in refusal(project_logo.keep, picture("GIF"), "logo.gif")
    assert "cut.png" in refusal(project_logo.keep, picture("PNG")[:200], "cut.png")
    assert "big.png is over 5 MB" in refusal(project_logo.keep, picture("PNG") + bytes(5_000_000), "big.png")
    assert "logo" in refusal(published, "project", species="sak", site="much", logo="logo.png")
    (tmp_path / "logo.jpg").write_bytes(picture("JPEG"))
    assert run("report", PROJECT, "-o", tmp_path / "talk.pptx", "--logo", tmp_path / "logo.jpg").code == 0
    assert [
        shape.image.size for shape in Presentation(tmp_path / "talk.pptx").slides[0].shapes if shape.shape_type == 13
    ] == [(360, 240)]


def test_an_existing_file_is_never_left_half_written(tmp_path):
    (target := tmp_path / "out" / "report.html").parent.mkdir()
    target.write_text("before")
    with mock.patch("os.fsync", side_effect=OSError(28, "No space left on device")):
        ran = run("report", PROJECT, "-o", target)
    assert ran.code == 2 and "No space" in ran.err
    assert [path.read_text() for path in target.parent.iterdir()] == ["before"]
    assert ".pptx" in run("report", PROJECT, "-o", tmp_path / "report.pdf").err


def test_uncounted_months_are_not_zero():
    counts = [{"year": 2026, "months": [50, None, 150, *[None] * 9]}]
    chart = project.against_plan(
        published("project", cups_per_month=100, species="sak", site="much", start_year=2026, actuals=counts)
    )
    assert chart.title == "200 cups counted in 2 months: 100% of the plan"


def large_plantings():
    mix = [{"species": name, "share": 1 + index} for index, name in enumerate(list(catalogue())[:12])]
    plans = {"mix": mix, "trees": 500, "setting": "street", "start_dbh_cm": 3, "cost_per_tree": 2}
    return {f"Plan {years}": published("planting", years=years, **plans) for years in (10, 20, 30, 40)}


def test_no_formula_passes_excels_limit():
    made = book(render(comparison_report(large_plantings()), ".xlsx"))
    lengths = [len(cell.value) for sheet in made for row in sheet for cell in row if cell.data_type == "f"]
    assert len(lengths) > 100 and max(lengths) <= 8192 / 2


def test_a_deck_lists_its_notes_master_and_is_not_called_4_by_3():
    with zipfile.ZipFile(io.BytesIO(render(report_of(calculate(example("event"))), ".pptx"))) as deck:
        parts = {name: deck.read(name).decode() for name in deck.namelist() if name.endswith((".xml", ".rels"))}
    (relation,) = re.findall(
        r'</p:sldMasterIdLst>\s*<p:notesMasterIdLst><p:notesMasterId r:id="(\w+)"', parts["ppt/presentation.xml"]
    )
    assert re.search(rf'Id="{relation}"[^>]*notesMaster1', parts["ppt/_rels/presentation.xml.rels"])
    assert [name for name, text in parts.items() if re.search(r'4x3|4:3|axId val="-', text)] == []


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_published_result_carries_the_current_total(suffix):
    result = published("event", attendees=10, days=1, waste_bag_litres=0, room_nights=10)
    for report in (report_of(result), comparison_report({"One": result, "Other": result})):
        assert "Current factors for South Korea give 558 kg CO₂e" in text_of(render(report, suffix), suffix)
    assert "558 kg" in report_of(result).findings[0].text and "558 kg" in what_if.spread(result).title


@pytest.mark.parametrize("method_id", METHOD_IDS)
def test_a_deck_follows_its_theme_and_says_nothing_twice(method_id):
    data = render(report_of(calculate(example(method_id))), ".pptx")
    slides = list(Presentation(io.BytesIO(data)).slides)
    titles = [slide.shapes.title.text for slide in slides]
    assert len(set(titles)) == len(titles) and not re.search(r"\d (kg|t)\b|\b(kg|t) CO₂", " ".join(titles))
    for shape in (shape for slide in slides for shape in slide.shapes):
        assert not shape.is_placeholder or not shape.has_text_frame or shape.text_frame.text
        if getattr(shape, "has_chart", False):
            assert shape.is_placeholder and len(shape._element.nvGraphicFramePr.cNvPr.get("descr")) > 40
    with zipfile.ZipFile(io.BytesIO(data)) as parts:
        own = b"".join(parts.read(name) for name in parts.namelist() if re.match("ppt/(slides|charts)/.*xml$", name))
        assert b"srgbClr" not in own and b"typeface" not in own


def test_the_flow_of_all_years_counts_the_trees_of_all_years():
    inputs = {"cups_per_month": 1000, "years_collecting": 5, "survival": 0.8, "species": "teak", "site": "much"}
    result = calculate({"method": "project", "inputs": inputs})
    assert project.flow(result).title == "12,000 cups a year become 9,600 trees"
    assert project.flow(result, all_years=True).title == "60,000 cups in all become 48,000 trees"


@pytest.mark.parametrize(
    ("method_id", "words"), [("urban_trees", "adds up each tree's own range"), ("planting", "the page's first chart")]
)
def test_a_second_range_on_a_page_says_why_it_differs(method_id, words):
    assert words in what_if.spread(calculate(example(method_id))).note
