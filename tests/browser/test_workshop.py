"""Whole workshops: a host, a wall and phones, through outages and without JavaScript."""

import csv
import io

import pytest
from playwright.sync_api import expect
from pptx import Presentation

from benchmarks.driver import serving
from core.text import language
from core.text.language import tr
from core.workshop import addresses, people, rooms, store
from core.workshop.group import group
from tests import pseudo_language
from tests.support import AWKWARD

pytestmark = pytest.mark.browser

OVERFLOWING = """() => [...document.querySelectorAll('.wall, .wall section, .wall .stats, .wall .chart, .wall h1')]
    .filter(each => each.scrollHeight > each.clientHeight + 12 || each.scrollWidth > each.clientWidth + 1).length"""


def fly(phone, hours):
    question = phone.locator("#flight_hours_per_year")
    question.locator("summary").click()
    question.locator(".exact input").fill(str(hours))


def send(phone, saved="Saved."):
    phone.locator(".send button").click()
    expect(phone.locator("main")).to_contain_text(saved)


def wall_of(host):
    wall = host.page.context.new_page()
    wall.goto(host.page.url.partition("&")[0])
    expect(wall.locator(".wall")).to_be_visible()
    return wall


def step(wall, name, words):
    wall.keyboard.press("PageDown")
    expect(wall.locator("[aria-current]")).to_have_text(name)
    expect(wall.locator(".wall")).to_contain_text(words)
    for width, height in ((1024, 768), (1920, 1080)):
        wall.set_viewport_size({"width": width, "height": height})
        assert wall.evaluate(OVERFLOWING) == 0, (name, width)


def test_a_whole_workshop_with_no_javascript_on_the_phones(visit, phone, server):
    host = visit("workshop").type("Title", AWKWARD).choose("Country", "South Korea").press("Open a room")
    link = host.click_text("Your private host link").page.get_by_test_id("stCode").inner_text()
    wall, secret = wall_of(host), link.partition("&host=")[2]
    assert secret not in host.page.url + wall.url + wall.content()
    visit(f"{wall.url}&view=host").shows("Only this room's host link")

    phones = [phone(f"{server.url}/join", java_script_enabled=False) for _ in range(3)]
    for each, hours in zip(phones, (0, 10, 1500), strict=True):
        each.get_by_label("Room code").fill(wall.url.rpartition("=")[2].lower())
        each.get_by_role("button", name="Join").click()
        fly(each, hours)
        each.get_by_label("Your team").fill("Blue")
        send(each)
    expect(phones[2].locator("main")).to_contain_text("looks implausible")
    host.shows("3 answered").press("Leave it out").shows("2 counted")
    phones[2].get_by_text("Change my answers").click()
    expect(phones[2].get_by_label("Your figure")).to_be_checked()
    fly(phones[2], 20)
    send(phones[2], "The middle of 3 people")

    for name, words in (
        ("Guess", "?"),
        ("Reveal", "Together"),
        ("The room", "Blue (3)"),
        ("Its forest", "Korean red pine"),
    ):
        step(wall, name, words)
    step(wall, "Pledges", "shrinks when 3")
    for each in phones:
        each.get_by_label("Go vegetarian").check()
        send(each, "With your pledges")
    step(wall, "What we saved", "Go vegetarian")

    host.press("Close the room")
    rows = list(csv.DictReader(host.download("Anonymous answers").decode("utf-8-sig").splitlines()))
    first, second, third = (float(row["kg_co2e_per_person"]) for row in rows)
    assert third - second == pytest.approx(second - first, abs=0.02) == pytest.approx(10 * 910 * 0.10916, abs=1)
    assert "3 people emit" in Presentation(io.BytesIO(host.download("Slides"))).slides[1].shapes.title.text
    phones[0].get_by_text("Withdraw my answer").click()
    expect(phones[0].locator("main")).to_contain_text("withdrawn")
    host.press("Delete the room").press("Delete for good")
    expect(wall.locator("body")).to_contain_text("No room has that code")


def test_a_phone_that_is_cut_off_and_comes_back(phone):
    room, secret = rooms.create({"method": "individual"})
    with serving(store.ROOMS.path.parent) as server:
        mobile = phone(addresses.join_url(server.url, room.code))
        mobile.get_by_label("Only plants").check()
        mobile.context.set_offline(True)
        send(mobile, "Not saved yet")
        assert not group(room.code).members
        mobile.context.set_offline(False)
        expect(mobile.get_by_role("status")).to_contain_text("Saved.")
        assert [each.answers["diet"] for each in group(room.code).members] == ["vegan"]
        rooms.show_step(room.code, secret, "pledges")
        expect(mobile.locator("main")).to_contain_text("What will you do?")
        server.process.terminate()
        server.process.wait(15)  # An open stream does not keep it from stopping.


def test_a_server_that_is_killed_in_mid_workshop(visit, phone, monkeypatch):
    monkeypatch.setenv(addresses.ADDRESSES_VARIABLE, "127.0.0.1")
    room, secret = rooms.create({"method": "individual"})
    with serving(store.ROOMS.path.parent) as server:
        host = visit(addresses.host_url(server.url, room.code, secret)).press("Let phones join").shows("No phone has")
        link = host.page.get_by_text("/join?room=").inner_text()
        first, second = phone(link), phone(link)
        assert not link.startswith(server.url) and host.shows("A phone has got through")
        fly(first, 7)
        send(first)
        server.process.kill()
    fly(second, 9)
    send(second, "Not saved yet")
    with serving(store.ROOMS.path.parent, port=server.port):
        expect(second.get_by_role("status")).to_contain_text("Saved.")
        first.reload()
        expect(first.locator("main")).to_contain_text("Your footprint")
    tokens = (each.context.cookies()[0]["value"] for each in (first, second))
    assert [people.mine(room.code, token).answers["flight_hours_per_year"] for token in tokens] == [7, 9]


def test_an_event_room_ends_on_the_event_page(visit, phone, server):
    host = visit("workshop").click("radio", "Coming to this event").type("Venue", "Bangkok").press("Rehearse")
    wall = wall_of(host.shows("24 answered"))
    mobile = phone(wall.url.replace("workshop", "join"))
    mobile.get_by_label("Which town").fill("Xqzzyville")
    send(mobile, "No place called")
    mobile.get_by_label("Which town").fill("เชียงใหม่")
    mobile.get_by_label("By train").check()
    send(mobile, "From Chiang Mai, Thailand")
    step(wall, "Guess", "25 of 100 answered")
    step(wall, "Reveal", "for each attendee")
    total = wall.locator("strong").inner_text()
    step(wall, "The room", "Other places")
    expect(wall.locator(".wall")).not_to_contain_text("Chiang Mai")
    step(wall, "Its forest", "teak")
    host.press("Open on the Event page").headline(total)


@pytest.mark.parametrize("scripts", [True, False])
def test_a_phone_switches_language_and_loses_nothing(phone, with_pseudo, scripts):
    room, _ = rooms.create({"method": "individual"})
    with serving(store.ROOMS.path.parent) as server:
        mobile = phone(f"{server.url}/join", java_script_enabled=scripts)

        def switch(code):
            mobile.get_by_role("button", name=language.own_names()[code]).click()
            expect(mobile.locator("html")).to_have_attribute("lang", code)

        mobile.locator("#room").fill(room.code[:3])
        switch(pseudo_language.CODE)
        expect(mobile.locator("#room")).to_have_value(room.code[:3])
        mobile.locator("#room").fill(room.code)
        mobile.keyboard.press("Enter")
        mobile.locator("[value=vegan]").check()
        fly(mobile, "1,125")
        mobile.locator("#text").fill("Blue")
        switch("en")
        expect(mobile.locator("#flight_hours_per_year .exact input")).to_have_value("1.125")
        assert not group(room.code).members
        mobile.locator("#text").press("Enter")
        expect(mobile.get_by_role("status")).to_contain_text("Saved.")
        switch(pseudo_language.CODE)
        mobile.goto(addresses.join_url(server.url, room.code))
        assert pseudo_language.untranslated(mobile.locator("main").inner_text(), language.own_names().values()) == []
    (member,) = group(room.code).members
    assert (member.team, member.answers["diet"], member.answers["flight_hours_per_year"]) == ("Blue", "vegan", 1.125)


def test_the_wall_and_the_slides_take_the_hosts_choice(visit, in_pseudo):
    with serving(store.ROOMS.path.parent) as server:
        host = visit("workshop", server, locale=pseudo_language.CODE).press(tr("Rehearse with simulated people"))
        wall = visit(host.shows(tr("Open the wall")).page.url.partition("&")[0]).page.locator(".wall")
        expect(wall).to_have_attribute("lang", pseudo_language.CODE)
        expect(wall).to_contain_text(tr("Our footprint"))
        host.click("radio", "English")
        expect(wall).to_contain_text("Our footprint")
        assert "24 people emit" in Presentation(io.BytesIO(host.download(tr("Slides")))).slides[1].shapes.title.text
