"""Every calculator in a real browser. Expected figures are worked out in the comments."""

import io

import pytest
from playwright.sync_api import expect
from pptx import Presentation

from benchmarks.driver import serving, streamlit_run
from core.scenarios import links
from core.scenarios.examples import example
from tests.support import AWKWARD

pytestmark = pytest.mark.browser

CONFERENCE = "event?s=" + links.encode(example("event", "A regional conference"))
CHANGES = [
    # The example's 5,973 kg, and 10,000 kWh more at 0.4781.
    ("individual", "Individual", "Electricity (kWh a year)", 11_500, "10.8 t"),
    # 9,027 kg, and 880 attendees more for 3 days at 0.74 × 0.95.
    (CONFERENCE, "Event", "Attendees", 1000, "10.9 t"),
    # 16,748 kg, less 500 kWh for 12 months at 1 kg.
    ("household", "Household", "Electricity used (kWh a month)", 250, "10.7 t"),
    # (1,040 × 13.507 + 25 × 43.2 + 10 × 55.3) kg C × 44/12.
    ("urban_trees", "Urban trees", "Count (trees)", 1040, "57.5 t"),
    # 1.6 ha of teak at 274 t, with 700 of the 1,000 trees that would fill each.
    ("planting", "Planting", "Trees planted", 2000, "307 t"),
    # 500 × 12 × 0.8 ÷ 200 × 1.72 t.
    ("project", "Cups to seedlings", "Cups collected (a month)", 500, "41.3 t"),
]


@pytest.mark.parametrize(("page", "title", "label", "value", "headline"), CHANGES, ids=[each[1] for each in CHANGES])
def test_a_page_opens_by_its_link_follows_a_change_and_keeps_it(visit, tmp_path, page, title, label, value, headline):
    with serving(tmp_path) as fresh:
        tab = visit(page, at=fresh)
        tab = (tab if page == "planting" else tab.as_published()).type(label, value).headline(headline)
        tab.go("Methods").go(title).headline(headline)
        expect(tab.field(label)).to_have_value(str(value))


def test_the_company_grid_takes_a_pasted_decimal_comma_and_keeps_it(visit, tmp_path):
    with serving(tmp_path) as fresh:
        tab = visit("company", at=fresh, height=1100, permissions=["clipboard-read", "clipboard-write"])
        tab.example("The source's worked example").headline("50 t")
        tab.page.evaluate("navigator.clipboard.writeText('23,4')")
        tab.page.get_by_test_id("stDataFrame").click(position={"x": 70, "y": 52})
        for key in (*["ArrowRight"] * 2, "ControlOrMeta+v"):
            tab.page.wait_for_timeout(300)
            tab.page.keyboard.press(key)
        tab.headline("53.4 t")  # 49.987 t × 23.4 ÷ 21.89626
        tab.go("Methods").go("Company").headline("53.4 t").look_at("Litres to tonnes").shows("23.4 m³")


def test_streamlit_run_serves_the_same_app(visit, tmp_path):
    with serving(tmp_path, streamlit_run("streamlit_app.py")) as plain:
        visit("", at=plain).shows("five published methods").go("Event").shows("Jakarta, Indonesia")


def test_bad_input_is_explained_beside_its_field_and_survives_a_reload(visit):
    tab = (
        visit("individual")
        .as_published()
        .type("Electricity (kWh a year)", 11_500)
        .open_tab("Travel")
        .type("Bus (minutes a day)", 2000)
    )
    expect(tab.page.get_by_role("tabpanel").get_by_role("alert")).to_contain_text("from 0 to 1,440")
    tab.reload().shows("no result").open_tab("Travel").type("Bus (minutes a day)", 15).headline("10.8 t")


def test_numbers_in_a_row_are_all_followed_and_an_example_leads_back_to_own_work(visit):
    tab = (
        visit("project")
        .as_published()
        .type("Cups collected (a month)", 500)
        .type("Seeds (a cup)", 2)
        .type("Seeds (a cup)", 4)
    )
    tab.headline("165 t").open_tab("Details").type("Seedlings that survive (%)", 120).shows("from 0 to 100 %")
    tab.type("Seedlings that survive (%)", 40).headline("82.6 t").type("Seedlings that survive (%)", 20)
    tab.reload().headline("41.3 t").example("One school year").press("Start blank").click("link", "Carry on").headline(
        "41.3 t"
    )


def test_a_reload_keeps_the_other_pages_too(visit):
    visit(CONFERENCE).type("Attendees", 1000).go("Household").reload().go("Event").headline("10.9 t")


def test_the_menu_keeps_the_visit_and_the_back_button(visit):
    tab = visit(CONFERENCE).type("Attendees", 1000)
    tab.page.evaluate("window.neverReloaded = true")
    assert tab.go("Household").page.url.endswith("/household")
    tab.page.go_back()
    tab.headline("10.9 t").click("link", "Rootprint").shows("five published methods")
    assert tab.page.evaluate("window.neverReloaded")


def test_a_row_stays_open_while_it_is_changed_and_one_with_a_problem_opens(visit):
    tab = visit("urban_trees").as_published().type("Count (trees)", 1040).shows("10 cm · 1,040 trees")
    tab.type("Count (trees)", -1).click_text("1. ").click_text("2. Japanese bay tree").reload()
    expect(tab.field("Count (trees)")).to_have_value("-1")
    tab.type("Count (trees)", 1040).headline("57.5 t").press("Add a tree")
    expect(tab.field("Count (trees)")).to_have_value("1")


def test_a_click_that_arrives_with_a_typed_number_counts(visit):
    tab = visit("urban_trees").as_published()
    tab.field("Count (trees)").fill("1040")
    expect(tab.click_text("2. Japanese bay tree").headline("57.5 t").field("Count (trees)").nth(1)).to_have_value("25")
    tab.field("Count (trees)").nth(1).fill("26")
    tab.open_tab("Upload an inventory").shows("Try the sample").open_tab("List of trees").shows("26 trees")


def test_the_inputs_are_all_there_after_presenting_and_after_what_if(visit):
    tab = visit("household").as_published().type("Electricity used (kWh a month)", 250).press("Present").press("Leave")
    expect(tab.field("Electricity used (kWh a month)")).to_have_value("250")
    expect(tab.field("People in the home")).to_have_value("4")
    tab.open_tab("Flights").open_tab("What if").open_tab("Your figures").shows("Add a flight").headline("10.7 t")


def test_the_menu_closes_on_a_phone(visit):
    tab = visit("household", width=390, height=800)
    tab.page.get_by_test_id("stExpandSidebarButton").click()
    expect(tab.go("Company").page.locator(".st-key-menu")).not_to_be_in_viewport()


def test_levels_rows_and_airports(visit):
    tab = visit("individual").as_published()
    tab.page.get_by_role("slider", name="Waste").press("End")
    tab.headline("7.29 t")  # 5,973 + (4.54 − 0.74) × 365 × 0.95
    tab.go("Household").as_published().open_tab("Flights").press("Remove this flight").headline(
        "15.9 t"
    )  # 16,748 − 869
    tab.press("Add a flight").choose("To", "Heathrow").shows("JNB to LHR").look_at("How this was calculated").shows(
        "London (LHR)"
    )


def test_two_actions_travel_by_link(visit):
    tab = (
        visit("household")
        .as_published()
        .open_tab("What if")
        .click_text("Make your own solar")
        .click_text("Use less electricity")
    )
    tab.headline("12.8 t").shows("Today, in outline")  # 16,748 − 9,000 × (1 − 0.7 × 0.8)
    link = tab.look_at("Share").page.get_by_test_id("stCode").inner_text()
    visit(link).headline("12.8 t")
    visit(link[:-20]).shows("cut off").as_published().headline("16.7 t")


def test_a_file_comes_back_and_a_bad_one_changes_nothing(visit):
    tab = visit(CONFERENCE).type("Attendees", 1000).look_at("Share")
    saved = tab.download("Download the scenario")
    tab.upload("cut.yaml", saved[:200]).shows("cut off").headline("10.9 t")
    visit("individual").as_published().look_at("Share").upload("event.yaml", saved).headline("10.9 t")


def test_the_other_factor_set_and_why(visit):
    tab = visit(CONFERENCE).click("radio", "Current").shows("Published factors give 9.03 t").choose("Country", "Laos")
    tab.shows("Worth knowing").press("Why the difference")
    expect(tab.page.get_by_role("dialog")).to_contain_text("Lodging is about 100 times too low")


def test_an_edited_factor_is_marked_and_private(visit):
    tab = visit("household").as_published().look_at("How this was calculated").click_text("Use your own factors")
    tab.type("Your value (kg CO₂/kWh)", 0.5).press("Use my value").headline("12.2 t").shows("1 edited factor")
    visit("household").as_published().headline("16.7 t")
    tab.press("Undo: ").headline("16.7 t")


def test_an_own_species_joins_the_tree_chart(visit):
    tab = (
        visit("methods")
        .type("Search", "hotel korea")
        .open_tab("Factors")
        .shows("55.8")
        .open_tab("Add your own species")
    )
    tab.click_text("2. Whole-tree volume").type("Species name", "Our fig").type("Carbon fraction (0 to 1)", 0.5)
    tab.type("Volume at one year's growth, V(gr) (m³)", 0.02).type("Wood density (kg/m³)", 600).type(
        "Biomass expansion factor", 1.5
    )
    tab.press("Add to the tree charts").shows("33 kg").go("Household").as_published()
    tab.look_at("Trees needed").click_text("Show all species").shows("Our fig (yours)")
    tab.shows("508")  # 16,748 ÷ 33


def test_one_click_carries_a_footprint_to_the_planner(visit):
    tab = visit(CONFERENCE).shows("65 Korean red pine trees").look_at("Trees needed")
    tab.press("Show measured plantations").lacks("by AFoCO's table")
    tab.choose("Species", "Japanese larch").page.get_by_role("slider", name="Years of growth").press("ArrowRight")
    tab.shows("grown for 21 years").go("Individual").shows("Japanese larch seedlings").go("Event")
    tab.look_at("Trees needed").press("Plan this planting").shows("A footprint of 9.03 t is matched in year 21").shows(
        "Larix"
    )


def test_presenting_by_arrow_key_and_taking_the_slides(visit):
    tab = (
        visit("project")
        .as_published()
        .open_tab("About and logo")
        .type("Name", AWKWARD)
        .upload("logo.gif", b"GIF89a")
        .shows("logo.gif is not")
    )
    tab.press("Present").shows(AWKWARD).shows("We turn used cups into a forest")
    expect(tab.page.locator("input:not([type=checkbox])")).to_have_count(0)
    expect(tab.page.get_by_test_id("stSidebar")).to_be_hidden()
    tab.page.keyboard.press("ArrowRight")
    tab.shows("2 of 7").press("Leave").look_at("Slides and reports")
    tab.open_tab("About and logo").type("Organisation", "Zoo Trust")
    title, subtitle = Presentation(io.BytesIO(tab.download("Slides"))).slides[0].placeholders
    assert (title.text, subtitle.text.splitlines()[0]) == (AWKWARD, "Zoo Trust")


def test_a_likely_slip_is_asked_about_beside_its_field(visit):
    tab = visit("household").as_published().type("Electricity used (kWh a month)", 7200)
    expect(tab.page.get_by_role("tabpanel").get_by_role("alert")).to_contain_text("Is it a year's use")
    tab.type("Electricity used (kWh a month)", 750).lacks("a year's use").open_tab("Waste").click_text("1/3")
    tab.shows("missing from this total").look_at("How this was calculated").shows("0.333333")


def test_the_area_surveyed_stays_in_view_while_it_is_mended(visit):
    tab = visit("urban_trees").shows("That is 2.17 t of carbon").click_text("Climate and area surveyed")
    tab.type("Area surveyed (ha)", -3).shows("There is no result until this is mended")
    tab.type("Area surveyed (ha)", 0.1).shows("A hectare holds 21.7 t of carbon")
    expect(tab.field("Area surveyed (ha)")).to_be_visible()
