import csv
import os
import re
import sqlite3
from unittest import mock

import pytest
from pytest import approx

from core.present.room import group as workshop
from core.present.room.wall import wall_html
from core.scenarios.calculate import calculate
from core.workshop import demo, event_room, hosting, people, rooms, store
from core.workshop.group import group, standing
from core.workshop.questions import questions, read_form
from tests.support import current, refusal, run

NOTHING = {"car_km_per_week": 0, "taxi_km_per_week": 0, "braais_per_month": 0, "bins_per_week": 0, "people": 2}


@pytest.fixture
def opened():
    return rooms.create({"method": "household", "factors": "published"})


def answer(room, person, kwh, **more):
    """Each kWh a month is 6 kg a person a year."""
    return people.save(room, person, NOTHING | {"kwh_per_month": kwh}, **more)


def exported(code):
    return list(csv.DictReader(workshop.anonymous_csv(group(code)).decode("utf-8-sig").splitlines()))


def test_room_new_prints_its_links_and_stores_only_a_hash():
    said = run("room", "new", "--method", "individual", "--public-url", "https://example.org/r/", "--json").json
    assert said["join_url"] == f"https://example.org/r/join?room={said['code']}"
    secret = said["host_url"].rpartition("=")[2]
    assert len(secret) >= 40 and rooms.get(said["code"], secret).factors == "current"
    assert not any(secret.encode() in path.read_bytes() for path in store.ROOMS.path.parent.iterdir())
    with store.ROOMS.writing() as db:
        assert [db.execute(f"PRAGMA {each}").fetchone()[0] for each in ("journal_mode", "user_version")] == ["wal", 3]
    assert "venue" in run("room", "new", "--method", "event").err


def test_answering_again_replaces_and_withdrawing_removes(opened):
    room, _ = opened
    answer(room, "a", 100)
    assert answer(room, "a", 200).kg == approx(1200)
    assert [each.kg for each in group(room.code).members] == approx([1200])
    assert people.mine(room.code, "b") is None
    people.withdraw(room.code, "a")
    assert not group(room.code).members


def test_nothing_is_shown_of_fewer_than_three(opened):
    room, _ = opened
    answer(room, "a", 100, team="Red")
    answer(room, "b", 200, team=" red")
    assert standing(room.code) == (2, None)
    assert "3 people" in refusal(exported, room.code) and "3 people" in refusal(workshop.report, group(room.code))
    answer(room, "c", 900, team="=Blue")
    assert standing(room.code) == (3, approx(1200))
    assert workshop.teams(group(room.code)) is None and {row["team"] for row in exported(room.code)} == {""}
    answer(room, "d", 600, team="Red")
    assert workshop.teams(group(room.code)).labels == ["Red (3)"]
    assert [row["team"] for row in exported(room.code)] == ["Red", "Red", "Red", ""]


def test_the_wall_and_the_exports_agree_on_who_is_counted(opened):
    room, secret = opened
    for person, kwh in zip("abcd", (100, 200, 300, 20_000), strict=True):
        answer(room, person, kwh)
    (flagged,) = group(room.code).flagged
    rooms.leave_out(room.code, secret, flagged.id, True)
    assert answer(room, "d", 19_000).left_out
    assert group(room.code).kg == sum(float(row["kg_co2e_per_person"]) for row in exported(room.code)) == approx(3600)
    assert workshop.report(group(room.code)).findings[0].title == "3 people emit 3.6 t CO₂e a year"
    assert workshop.report(group(room.code)).corrected.endswith("give 3.46 t CO₂e.")  # At 0.96 kg a kWh.
    assert not answer(room, "d", 400).left_out


def test_phases(opened):
    room, secret = opened
    assert "not opened pledging" in refusal(answer, room, "a", 100, pledges=["solar"])
    rooms.move_to(room.code, secret, "pledging")
    assert answer(room, "a", 100, pledges=["solar", "save_electricity"]).pledged_kg == approx(600 * 0.7 * 0.8)
    answer(room, "b", 100), answer(room, "c", 100)
    assert workshop.pledges(group(room.code)) is None
    assert {(row["pledges"], row["after_pledges_kg_co2e"]) for row in exported(room.code)} == {("", "")}
    rooms.move_to(room.code, secret, "closed")
    assert "closed" in refusal(answer, room, "a", 50)


def test_only_the_host_link_runs_a_room(opened):
    (room, secret), (_, other) = opened, rooms.create({"method": "individual"})
    answer(room, "a", 100, team="Unmistakable")
    for wrong in ("", other, rooms.hashed(secret)):
        assert "host link" in refusal(rooms.move_to, room.code, wrong, "closed")
        assert "host link" in refusal(rooms.leave_out, room.code, wrong, 1, True)
        assert "host link" in refusal(rooms.delete, room.code, wrong)
    rooms.delete(room.code, secret)
    assert "No room" in refusal(answer, room, "a", 100)
    assert not any(b"Unmistakable" in path.read_bytes() for path in store.ROOMS.path.parent.iterdir())


def test_limits(opened, monkeypatch):
    room, _ = opened
    assert "at most 30" in refusal(answer, room, "a", 1, team="x" * 31)
    assert "at most 80" in refusal(rooms.create, {"method": "individual", "title": "x" * 81})
    monkeypatch.setattr(people, "MOST_PEOPLE", 1)
    answer(room, "a", 100), answer(room, "a", 200)
    assert "full" in refusal(answer, room, "b", 100)
    for _ in range(rooms.MOST_ROOMS_AN_HOUR - 1):
        rooms.create({"method": "individual"})
    assert "last hour" in refusal(rooms.create, {"method": "individual"})
    for _ in range(rooms.MOST_WRONG_CODES):
        assert "No room" in refusal(rooms.look_up, "' OR 1=1 --", "guesser")
    assert "Too many" in refusal(rooms.look_up, room.code, "guesser")
    assert rooms.look_up(f" {room.code.lower()} ", "neighbour") == room


def test_a_store_that_cannot_be_written_says_why(opened, tmp_path, monkeypatch):
    room, _ = opened
    answer(room, "a", 100)
    with store.ROOMS.writing() as db:
        db.execute("PRAGMA query_only = ON")
    assert "read-only" in refusal(answer, room, "a", 200)
    with store.ROOMS.writing() as db:
        db.execute("PRAGMA max_page_count = 1")
    assert "is full" in refusal(lambda: [answer(room, str(person), 100) for person in range(100)])
    assert people.mine(room.code, "a").kg == approx(600)
    (tmp_path / "file").touch()
    monkeypatch.setenv("ROOTPRINT_DATA", str(tmp_path / "file" / "data"))
    assert "ROOTPRINT_DATA" in run("room", "new", "--method", "individual").err


def test_a_newer_store_is_left_alone():
    store.ROOMS.path.parent.mkdir()
    sqlite3.connect(store.ROOMS.path).execute("PRAGMA user_version = 99").connection.close()
    assert "newer Rootprint" in refusal(rooms.create, {"method": "individual"})


@pytest.mark.parametrize("method", ["individual", "household"])
def test_a_demonstration_is_labelled_and_complete(method):
    room, secret = rooms.create({"method": method}, demo=True)
    demo.answer(room)
    rooms.move_to(room.code, secret, "pledging")
    demo.pledge(room)
    simulated = group(room.code)
    assert len(simulated.flagged) == 1 and simulated.pledged_kg < simulated.kg
    assert "simulated" in workshop.report(simulated).title and "simulated" in exported(room.code)[0]["room"]


def test_stepping_opens_pledging_but_never_a_closed_room(opened):
    room, secret = opened
    for by, step, phase in (
        (-1, "scan", "answering"),
        (4, "forest", "answering"),
        (1, "pledges", "pledging"),
        (-2, "room", "pledging"),
    ):
        hosting.step_by(room.code, secret, by)
        assert (rooms.get(room.code).step, rooms.get(room.code).phase) == (step, phase)
    rooms.move_to(room.code, secret, "closed")
    hosting.step_by(room.code, secret, 9)
    assert (rooms.get(room.code).step, rooms.get(room.code).phase) == ("saved", "closed")
    assert "host link" in refusal(hosting.step_by, room.code, "", -1)


@pytest.mark.parametrize("step", rooms.STEPS)
def test_no_step_of_the_wall_shows_fewer_than_three(opened, step):
    room, secret = opened
    answer(room, "a", 100), answer(room, "b", 200)
    rooms.show_step(room.code, secret, step)
    assert not re.search(r"\d (t|kg)\b", wall_html(group(room.code), None))


def test_the_questions_fit_the_country():
    def asked(country, factors="current"):
        room = rooms.create({"method": "individual", "country": country, "factors": factors})[0]
        return {each.key: each for each in questions(room)}

    jakarta, seoul, as_published = asked("IDN"), asked("KOR"), asked("IDN", "published")
    assert jakarta["scooter_km_per_week"].start > 0 and "lpg_kg_per_month" in jakarta and "home_fuel" not in jakarta
    assert seoul["rail_minutes_per_day"].start > 0 and "lpg_kg_per_month" not in seoul
    assert "lpg_kg_per_month" not in as_published and "vegan" not in as_published["diet"].choices


def test_a_car_that_is_charged_at_home_counts_once():
    room, _ = rooms.create({"method": "individual", "factors": "published"})
    given = {"people": 2, "kwh_per_month": 300, "car_fuel": "electric", "car_km_per_week": 54, "charged_at_home": True}
    assert people.save(room, "a", given).categories["electricity"] == approx((3600 - 520) / 2 * 0.4781)


def test_an_event_is_scaled_to_its_attendance_and_small_places_are_grouped():
    room, secret = rooms.create({"method": "event", "venue": "Bangkok", "attendees": 80, "days": 2})
    for person, city in enumerate(["Jakarta"] * 4 + ["Seoul"] * 3 + ["Dili"]):
        people.save(room, str(person), read_form(room, {"place": [city], "nights": ["2"]}, None))
    everyone, result = group(room.code), calculate(event_room.scenario(group(room.code)))
    origins = [{"place": place, "people": count} for place, count in (("Jakarta", 40), ("Seoul", 30), ("Dili", 10))]
    by_hand = current(
        "event", attendees=80, days=2, venue="Bangkok", origins=origins, room_nights=160, diets={"omnivorous": 80}
    )
    assert room.country == "THA" and everyone.kg == approx(by_hand.total_kg_co2e) == result.total_kg_co2e
    rooms.show_step(room.code, secret, "room")
    wall = wall_html(group(room.code), None)
    assert (
        "Jakarta (4)" in wall and "Other places (4)" in wall and "Dili" not in wall and "8 of 80 answered (10%)" in wall
    )


def test_behind_a_proxy_each_person_has_their_own_limit(opened, monkeypatch):
    room, _ = opened
    with mock.patch.dict(os.environ), mock.patch("streamlit_app.app"), mock.patch("rootprint.server._check_free"):
        assert run("serve", "--lan", "--no-browser", "--public-url", "https://example.org").code == 0
        for turn in range(rooms.MOST_WRONG_CODES):
            assert "No room" in refusal(rooms.look_up, "WRONG", "proxy", f"forged {turn}, guesser")
        assert "Too many" in refusal(rooms.look_up, room.code, "proxy", "guesser")
        assert rooms.look_up(room.code, "proxy", "neighbour") == room
        monkeypatch.setattr(rooms, "MOST_WRONG_CODES_THROUGH_A_PROXY", 30)
        said = [refusal(rooms.look_up, "WRONG", "forger", str(turn)) for turn in range(31)]
        assert "No room" in said[29] and "Too many" in said[30]
    said = [refusal(rooms.look_up, "WRONG", "no proxy", str(turn)) for turn in range(21)]
    assert "Too many" in said[20]


def test_a_write_reaches_the_disk_on_macos_too():
    with store.ROOMS.writing() as db:
        assert [db.execute(f"PRAGMA {each}").fetchone()[0] for each in ("fullfsync", "synchronous")] == [1, 2]
