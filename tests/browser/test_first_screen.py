"""What is in view on a laptop and a phone, the levers beside the charts, and the country that is chosen once."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def charts(tab):
    return tab.page.get_by_test_id("stPlotlyChart")


def all_in_view(*parts):
    for part in parts:
        expect(part).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("zone", ["Asia/Seoul", "Asia/Bangkok"])
def test_every_footprint_answers_without_scrolling(visit, zone):
    tab = visit("", timezone_id=zone)
    all_in_view(tab.page.locator("svg.drawing"), tab.page.get_by_role("button", name="Present a project"))
    for title in ("Individual", "Event", "Household", "Company"):
        page = tab.go(title).page
        expect(charts(tab)).to_have_count(2)
        total, trees = page.get_by_test_id("stMetricValue").first, page.get_by_text("grown for 20").first
        first_input = page.get_by_role("tabpanel").locator(".stDataFrame, [data-testid=stWidgetLabel]").first
        all_in_view(total, trees, *charts(tab).all(), first_input, page.get_by_text("Published factors give"))


def test_both_charts_have_their_table(visit):
    pair = visit("household").page.locator(".st-key-pair")
    pair.get_by_text("Table", exact=True).click()
    tables = pair.get_by_role("table")
    expect(tables).to_have_count(2)
    expect(tables.first).to_contain_text("Electricity")


def test_the_start_page_leads_to_what_if(visit):
    visit("").press("Explore a what-if").shows("Reach a target")


def test_a_lever_moves_both_charts_in_view(visit):
    tab = visit("household").open_tab("What if").click_text("Use less electricity")
    before = [each.get_attribute("aria-label") for each in charts(tab).all()]
    slider = tab.page.get_by_role("slider", name="How much")
    slider.press("End")
    for chart, label in zip(charts(tab).all(), before, strict=True):
        expect(chart).not_to_have_attribute("aria-label", label)
        assert "Today" in label
    all_in_view(*charts(tab).all(), tab.page.get_by_test_id("stSlider").first)
    tab.type("Reach a target: cut by (%)", 30).press("Find a plan").shows("This plan cuts 3")
    tab.type("Reach a target: cut by (%)", 100).press("Find a plan").shows("cannot cut")


def test_on_a_phone_the_total_stays_in_view(visit):
    tab = visit("household", width=390, height=800).as_published().type("Electricity used (kWh a month)", 250)
    expect(tab.page.locator(".total-bar")).to_contain_text("10.7 t")
    tab.field("Electricity used (kWh a month)").evaluate("field => field.scrollIntoView({block: 'center'})")
    all_in_view(tab.page.locator(".total-bar"), tab.field("Electricity used (kWh a month)"))


def test_the_country_is_suggested_chosen_once_and_remembered(visit):
    tab = visit("individual", timezone_id="Asia/Jakarta").shows("meranti").choose("Country", "Thailand").shows("teak")
    tab.go("Event").shows("teak").shows("rai")
    tab.page.goto(tab.page.url.replace("event", "company"))
    tab.ready().shows("teak")


def test_an_example_is_named_until_it_is_changed(visit):
    tab, hint = visit("event", timezone_id="Asia/Seoul"), "Example: A regional meeting in Seoul"
    expect(tab.field("Name")).to_have_attribute("placeholder", hint)
    before = charts(tab).first.bounding_box()
    assert charts(tab.type("Days", 4)).first.bounding_box() == before
    expect(tab.field("Name")).to_have_attribute("placeholder", "Name this work")
    expect(tab.example("A regional meeting in Seoul").field("Name")).to_have_attribute("placeholder", hint)
    expect(tab.field("Days")).to_have_value("3")


def test_a_section_comes_into_view_when_it_opens_and_only_then(visit):
    tab = visit("event", timezone_id="Asia/Seoul").lacks("Download the scenario").look_at("Share")
    all_in_view(tab.page.get_by_role("heading", name="Share it"))
    tab.page.get_by_role("heading", level=1).scroll_into_view_if_needed()
    tab.type("Days", 4).as_published()
    all_in_view(tab.page.get_by_role("heading", level=1))
    tab.look_at("Share").lacks("Download the scenario")


def test_a_removed_row_comes_back(visit):
    tab = visit("household").as_published().open_tab("Flights").press("Remove this flight").headline("15.9 t")
    tab.press("Undo").headline("16.7 t")


def test_present_fills_the_screen_and_has_its_levers(visit):
    tab = visit("planting", width=1920, height=1080).press("Present").shows("1,000 trees take up").click_text("Levers")
    tab.page.get_by_role("slider", name="Trees planted").press("End")
    stage = tab.shows("4,000 trees take up").page.locator(".stage").bounding_box()
    assert 1020 < stage["y"] + stage["height"] <= 1080
