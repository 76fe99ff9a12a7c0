"""What users stored with a release opens whole in this one. The files in stored/ are never changed."""

import json
import sqlite3

import pytest

from core.present.room.phone import Visit, room_page
from core.present.room.wall import wall_html
from core.scenarios import links
from core.scenarios.calculate import calculate
from core.scenarios.files import parse
from core.scenarios.scenario import Scenario
from core.work import from_browser
from core.work.library import Library
from core.work.owners import COMPUTER, Owner, new_secret
from core.workshop import backups, own_rooms, people, rooms, store
from core.workshop.group import group
from tests.support import ROOT

STORED = ROOT / "tests" / "stored"
SAVED = [
    pytest.param(saved, id=f"{path.parent.name}: {saved['data']['name']}")
    for path in sorted(STORED.glob("*/scenarios.json"))
    for saved in json.loads(path.read_text("utf-8"))
]


def restore_rooms(release):
    store.ROOMS.path.parent.mkdir()
    old = sqlite3.connect(store.ROOMS.path)
    old.executescript((STORED / release / "rooms.sql").read_text("utf-8"))
    old.close()


@pytest.mark.parametrize("saved", SAVED)
def test_files_and_links(saved):
    for data in (parse(saved["file"].encode()), links.decode(saved["link"])):
        opened = calculate(Scenario.checked(data)).scenario.plain()
        assert {key: opened[key] for key in saved["data"] if key != "version"} == {
            key: each for key, each in saved["data"].items() if key != "version"
        }


def test_version_1_rooms():
    restore_rooms("v1")
    for code, method in (("BCDFGH", "individual"), ("JKMNPQ", "household")):
        room = rooms.get(code, "secret")
        assert (room.method, room.phase, room.title) == (method, "pledging", "Class 9B")
        assert (len(group(code).members), len(group(code).counted), list(group(code).teams())) == (4, 3, ["Blue"])
        mine = people.mine(code, "person 1")
        assert (mine.answers["kwh_per_month"], mine.pledges) == (100, ["save_electricity"])
        assert people.save(room, "person 1", mine.answers, mine.team, mine.pledges).answers == mine.answers
        assert len(group(code).members) == 4
        assert "Choose your pledges" in wall_html(group(code), None)
        form = room_page(Visit(room, mine, editing=True))
        assert 'name="kwh_per_month" value="100" checked' in form


@pytest.mark.parametrize(
    ("code", "method", "language", "step"),
    [
        ("BCDFGH", "individual", "th", "pledges"),
        ("JKMNPQ", "household", "en", "pledges"),
        ("RSTVWX", "event", "id", "forest"),
    ],
)
def test_rooms_of_release_1_1(code, method, language, step):
    restore_rooms("1.1.0")
    room, mine = rooms.get(code, "secret"), people.mine(code, "person 1")
    assert (room.method, room.language, room.step, len(group(code).members)) == (method, language, step, 4)
    if method == "event":
        assert (room.event["attendees"], room.event["days"]) == (40, 2) and "Bogor" in room.event["venue"]
    else:
        assert (mine.team, mine.pledges) == ("Blue", ["save_electricity"])
    assert people.save(room, "person 1", mine.answers, mine.team, mine.pledges).answers == mine.answers
    assert len(group(code).members) == 4 and f'lang="{language}"' in wall_html(group(code), None)


@pytest.mark.parametrize("saved", SAVED)
def test_a_scenario_that_a_browser_kept_is_taken_in_once_and_whole(saved):
    library, kept = Library(), json.dumps(links.decode(saved["link"]))
    stored = {"kept:Ours": kept, "kept:Damaged": kept[:50], "chosen:language": '"th"', "answers:a": '[["--unit", "L"]]'}
    assert from_browser.take_in(library, stored) == (["answers:a", "chosen:language", "kept:Ours"], 1)
    (piece,) = library.listed()
    assert library.get(piece.id).state.scenario.items() >= saved["data"].items()
    assert library.preferences().items() >= {"language": "th", "file_answers": {"a": [["--unit", "L"]]}}.items()
    library.delete_for_good(piece.id)
    assert from_browser.take_in(library, stored)[1] == 0


@pytest.mark.parametrize("release", ["v1", "1.1.0"])
def test_an_old_room_joins_its_hosts_work_and_their_backup(release):
    restore_rooms(release)
    own_rooms.claim(COMPUTER, "BCDFGH", "secret")
    guest = Library(Owner(new_secret()))
    assert backups.restore(guest, backups.make(Library())).problems == []
    assert [listed.answers for listed in own_rooms.listed(guest.owner)] == [4]
