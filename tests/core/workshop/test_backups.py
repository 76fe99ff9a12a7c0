"""One file that holds all of an owner's work, and restoring it on another computer."""

import io
import json
import zipfile

import pytest
from pytest import approx

from core.scenarios.files import MOST_BYTES
from core.work import example_values, limits
from core.work.library import Library
from core.work.owners import COMPUTER
from core.work.state import State
from core.workshop import backups, demo, hosting, own_rooms, people, rooms
from core.workshop.group import group
from tests.core.work.test_library import event, visitor, with_file
from tests.support import AWKWARD, EXAMPLES, refusal, run


@pytest.fixture
def move_to_another_computer(tmp_path, monkeypatch):
    return lambda: monkeypatch.setenv("ROOTPRINT_DATA", str(tmp_path / "another"))


def hosted_room(owner=COMPUTER, **settings):
    room, secret = rooms.create({"method": "individual", "title": AWKWARD} | settings, demo=True)
    demo.answer(room)
    own_rooms.claim(owner, room.code, secret)
    return room, secret


def repacked(data, change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out, "w") as new:
        for path in old.namelist():
            new.writestr(*change(path, old.read(path)))
    return out.getvalue()


def held(library):
    return {piece.id: (library.get(piece.id).state, piece.changed) for piece in library.listed()}


def test_everything_comes_back_whole_on_another_computer(move_to_another_computer):
    library, (state, files) = Library(), with_file(event().with_value("name", f"../{AWKWARD}"))
    filed = library.add(state, files)
    for data in EXAMPLES.values():
        library.add(example_values.own_copy(State.checked(data)))
    unmendable = {"entries": [{"fuel": "diesel", "unit": "L", "quantity": 1, "months": ["no", *[0.5] * 11]}]}
    library.add(State.as_typed({"method": "scope1", "inputs": unmendable}))
    library.add(State.as_typed({"method": "project", "inputs": {"request": "x" * MOST_BYTES}}))
    library.prefer("country", "THA")
    opened = [hosted_room(), hosted_room(method="event", venue="Bangkok", attendees=90, days=2)]
    hosting.go_to(opened[0][0].code, opened[0][1], "pledges")
    people.save(opened[0][0], "a phone", {"diet": "vegan"})
    before, groups, data = held(library), [group(room.code) for room, _ in opened], backups.make(library)

    move_to_another_computer()
    restored = backups.restore(library, data)
    assert (restored.added, restored.problems) == (len(before) + 2, [])
    assert held(library) == before and library.preferences() == {"country": "THA"}
    assert library.file(filed.id, state.file.digest) == files[state.file.digest]
    for (room, secret), earlier in zip(opened, groups, strict=True):
        assert rooms.get(room.code, secret) == rooms.get(room.code, own_rooms.secret_for(COMPUTER, room.code))
        now = group(room.code)
        assert (now.room, now.kg, now.pledged_kg) == (earlier.room, earlier.kg, earlier.pledged_kg)
    assert people.mine(opened[0][0].code, "a phone").answers == {"diet": "vegan"}
    assert backups.restore(library, data).added == 0


def test_restoring_adds_and_never_overwrites():
    library, (room, _) = Library(), hosted_room()
    changed, deleted = library.add(event(days=2)), library.add(event(days=3))
    library.prefer("country", "THA")
    data = backups.make(library)
    library.save(changed.id, changed.state, event(days=5))
    library.delete(deleted.id)
    library.prefer("country", "KOR")
    people.save(room, "late", {})
    for added in (2, 0):
        assert backups.restore(library, data).added == added
        names = {state.scenario["inputs"]["days"]: state.name for state, _ in held(library).values()}
        assert names == {2: "Untitled (from a backup)", 3: None, 5: None}
    assert library.preferences()["country"] == "KOR"
    assert [listed.answers for listed in own_rooms.listed(COMPUTER)] == [25]


def test_a_backup_is_one_owners_and_restoring_it_takes_over_nobodys_room():
    guest, (room, _) = visitor(), hosted_room()
    Library().add(event())
    assert zipfile.ZipFile(io.BytesIO(backups.make(guest))).namelist() == ["contents.json"]
    assert backups.restore(guest, backups.make(Library())).added == 2
    assert [listed.room.code == room.code for listed in own_rooms.listed(guest.owner)] == [False]
    assert "host link" in refusal(rooms.get, room.code, own_rooms.secret_for(guest.owner, room.code))


def test_the_commands_and_the_scenario_files_inside(tmp_path, move_to_another_computer):
    Library().add(event())
    code = run("room", "new", "--method", "household", "--json").json["code"]
    file = tmp_path / "work.zip"
    assert run("backup", file).code == 0 and "exists already" in run("backup", file).err
    zipfile.ZipFile(file).extractall(tmp_path / "inside")
    (scenario,) = (tmp_path / "inside" / "scenarios").iterdir()
    assert run("calc", scenario, "--json").json["total_kg_co2e"] == approx(100 * 0.74 * 0.95)
    move_to_another_computer()
    assert run("restore", file, "--json").json == {"added": 2, "already_here": 0, "problems": []}
    assert [listed.room.code for listed in own_rooms.listed(COMPUTER)] == [code]
    assert "not a Rootprint backup" in run("restore", scenario).err
    assert "No such file" in run("restore", tmp_path / "none.zip").err


def test_a_damaged_backup_says_so_and_one_bad_part_does_not_stop_the_others():
    Library().add(event().with_value("name", "Good")), Library().add(event().with_value("name", "Bad"))
    hosted_room()
    data = backups.make(Library())
    for bad in (b"", data[: len(data) // 2], repacked(data, lambda path, part: (path, b"[]"))):
        assert "not a Rootprint backup" in refusal(backups.restore, visitor(), bad)
    newer = repacked(data, lambda path, part: (path, part.replace(b'backup": 1', b'backup": 2')))
    assert "newer Rootprint" in refusal(backups.restore, visitor(), newer)
    assert backups.restore(visitor(), repacked(data, lambda path, part: (f"folder/{path}", part))).added == 3

    def spoil(path, part):
        if path.startswith("rooms/"):
            room = json.loads(part)
            room["answers"][0]["categories"] = {"nonsense": 1}
            return path, json.dumps(room)
        return path, part[:120] if "Bad" in path else part

    restored = backups.restore(visitor(), repacked(data, spoil))
    assert restored.added == 1 and "“Bad " in restored.problems[0] and "damaged" in restored.problems[1]


def test_only_so_much_of_a_visitors_backup_is_unpacked(monkeypatch):
    monkeypatch.setattr(limits, "VISITOR_UNPACKED_MB", 1)
    for _ in range(3):
        Library().add(*with_file(event(), bytes(400_000)))
    restored = backups.restore(visitor(), backups.make(Library()))
    assert restored.added == 2 and "too large" in restored.problems[0]
