"""A visit that the server has forgotten, after a restart or a long outage, carries on from the browser."""

from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from benchmarks.driver import serving
from core.scenarios import links

pytestmark = pytest.mark.browser

# Each attendee leaves 0.74 kg of waste, at 0.95 kg CO₂e a kg.
LINK = "event?s=" + links.encode({"method": "event", "inputs": {"attendees": 1111, "days": 1}})
NOTE_VALUES = """field => {
  window.values = []
  new MutationObserver(() => window.values.push(field.value)).observe(field, { attributes: true })
}"""


class Restartable:
    def __init__(self, folder):
        self.folder, self.running = folder, ExitStack()
        self.server = self.running.enter_context(serving(folder))

    def restart(self, tab):
        self.running.close()
        expect(tab.page.get_by_test_id("stApp")).not_to_have_attribute("data-test-connection-state", "CONNECTED")
        self.server = self.running.enter_context(serving(self.folder, port=self.server.port))
        expect(tab.page.get_by_test_id("stApp")).to_have_attribute("data-test-connection-state", "CONNECTED")


@pytest.fixture
def own(tmp_path):
    started = Restartable(tmp_path)
    with started.running:
        yield started


def test_the_latest_inputs_win_and_the_first_click_counts(visit, own):
    tab = (
        visit(LINK, at=own.server)
        .headline("781 kg")
        .type("Attendees", 2222)
        .headline("1.56 t")
        .open_tab("Daily travel")
    )
    own.restart(tab)
    tab.press("Add a travel group")
    expect(tab.page.get_by_role("button", name="Remove this travel group")).to_have_count(1)
    expect(tab.field("Attendees")).to_have_value("2222")
    tab.headline("1.57 t")  # And 200 km by bus, at 0.02 kg.

    # A change that is typed into a connection that has died unnoticed.
    own.server.process.suspend()
    tab.field("Attendees").fill("3333")
    tab.field("Attendees").press("Tab")
    tab.field("Attendees").evaluate(NOTE_VALUES)
    own.restart(tab)
    tab.headline("2.35 t").settle()
    assert "2222" not in tab.page.evaluate("window.values")  # Not even for a moment: a request would carry it.
    expect(tab.field("Attendees")).to_have_value("3333")
    tab.type("Days", 2).headline("4.69 t").reload().headline("4.69 t")


def test_tabs_actions_and_a_presentation_carry_on(visit, own):
    tab = visit("household", at=own.server).as_published().open_tab("What if")
    tab.click_text("Use less electricity").headline("14.9 t")
    own.restart(tab)
    tab.click_text("Make your own solar").headline("12.8 t").press("Present").press("Next").shows("2 of")
    own.restart(tab)
    tab.press("Next").shows("3 of")


def test_an_open_row_stays_open_and_a_chosen_example_counts(visit, own):
    tab = visit("urban_trees", at=own.server).as_published().click("radio", "2. Japanese bay tree")
    own.server.process.suspend()
    tab.field("Count (trees)").fill("1025")
    tab.field("Count (trees)").press("Tab")
    own.restart(tab)
    tab.headline("166 t")  # (40 × 13.507 + 1,025 × 43.2 + 10 × 55.3) kg C × 44/12.
    own.restart(tab)
    tab.example("A street in southern Korea").headline("7.97 t")
