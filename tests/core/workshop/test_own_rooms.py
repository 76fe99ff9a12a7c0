"""Rooms as part of an owner's work."""

import time

from core.work.owners import COMPUTER, Owner, new_secret
from core.workshop import hosting, own_rooms, people, rooms
from core.workshop.group import group
from tests.core.workshop.test_backups import hosted_room
from tests.support import refusal


def test_only_a_holder_of_the_host_link_becomes_a_host():
    (room, secret), guest = hosted_room(), Owner(new_secret())
    assert "host link" in refusal(own_rooms.claim, guest, room.code, own_rooms.secret_for(guest, room.code))
    for action in (own_rooms.delete, own_rooms.bring_back, own_rooms.delete_for_good):
        assert "No room" in refusal(action, guest, room.code)
    assert "host link" in refusal(own_rooms.duplicate, guest, room.code) and own_rooms.listed(guest) == []
    own_rooms.claim(guest, room.code, own_rooms.secret_for(COMPUTER, room.code))
    hosting.go_to(room.code, own_rooms.secret_for(guest, room.code), "pledges")
    assert rooms.get(room.code, secret).step == "pledges" and group(room.code).pledgers == 24


def test_rename_duplicate_delete_and_bring_back(monkeypatch):
    room, _ = hosted_room(country="THA")
    own_rooms.rename(COMPUTER, room.code, "Class 9B")
    copy = own_rooms.duplicate(COMPUTER, room.code)
    listed = [(entry.room.title, entry.room.country, entry.answers) for entry in own_rooms.listed(COMPUTER)]
    assert listed == [("Copy of Class 9B", "THA", 0), ("Class 9B", "THA", 24)]
    own_rooms.delete(COMPUTER, room.code), own_rooms.delete(COMPUTER, copy.code)
    assert "No room" in refusal(people.save, room, "late", {})
    own_rooms.bring_back(COMPUTER, room.code)
    assert len(group(room.code).members) == 24
    later = time.time() + 31 * 86_400
    monkeypatch.setattr(time, "time", lambda: later)
    own_rooms.remove_expired()
    assert (len(own_rooms.listed(COMPUTER)), own_rooms.listed(COMPUTER, deleted=True)) == (1, [])
