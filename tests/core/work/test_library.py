"""Saving, history and ownership of pieces of work."""

import time
from dataclasses import replace

from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule
from pytest import approx

from core.scenarios.calculate import calculate
from core.scenarios.dotted_keys import get_at
from core.storage.database import data_folder
from core.work import limits, store
from core.work.library import Library
from core.work.owners import Owner, new_secret
from core.work.state import AttachedFile, State, digest_of
from tests.support import AWKWARD, refusal


def event(**inputs):
    return State.checked({"method": "event", "inputs": {"attendees": 100, "days": 1} | inputs})


def with_file(state, data=b"Fuel,Litres\nDiesel,1000\n"):
    file = AttachedFile("fuel.csv", digest_of(data), (("--unit", "L"),), counted=True)
    return replace(state, file=file), {file.digest: data}


def visitor():
    return Library(Owner(new_secret()))


def history(library, piece_id):
    """Every state that Undo and Redo can reach, found by pressing them. It leaves the piece where it stood."""
    piece, back = library.get(piece_id), 0
    while piece.can_undo:
        piece, back = library.step_by(piece_id, -1), back + 1
    states = [piece.state]
    while piece.can_redo:
        piece = library.step_by(piece_id, 1)
        states.append(piece.state)
    library.step_by(piece_id, back + 1 - len(states))
    return states


def test_the_list_has_name_result_and_newest_first_and_invalid_work_is_saved_too():
    library = Library()
    first = library.add(event().with_value("name", AWKWARD))
    second = library.add(event(days="soon"))
    assert [(piece.name, piece.total) for piece in library.listed()] == [(None, None), (AWKWARD, approx(70.3))]
    library.rename(first.id, " Forum ")  # 100 attendees × 0.74 kg of waste × 0.95.
    assert [piece.name for piece in library.listed()] == ["Forum", None]
    assert library.get(second.id).state.scenario["inputs"]["days"] == "soon"
    assert "at most 120" in refusal(library.rename, first.id, "x" * 121)


def test_a_change_after_an_undo_keeps_what_was_undone():
    library, (one, two, three) = Library(), (event(days=days) for days in (1, 2, 3))
    library.save("a", one, two)
    assert library.step_by("a", -1).state == one == library.step_by("a", -1).state
    library.save("a", one, three)
    assert history(library, "a") == [one, two, one, three]


def test_two_windows_changes_are_put_together_and_a_clash_is_told():
    library, start = Library(), event()
    library.save("a", start, event(days=2))
    piece, clashed = library.save("a", start, event(attendees=7))
    assert (piece.state, clashed) == (event(days=2, attendees=7), False)
    piece, clashed = library.save("a", start, event(days=3))
    assert (piece.state, clashed) == (event(days=3, attendees=7), True)
    assert library.step_by("a", -1).state == event(days=2, attendees=7)


def test_a_row_is_not_merged_into_the_row_that_took_its_place():
    bus, train = ({"mode": mode, "people": 1, "km_per_day": 5} for mode in ("bus", "train"))
    library, start = Library(), event(travel=[bus, train])
    library.save("a", start, event(travel=[train]))
    piece, clashed = library.save("a", start, event(travel=[bus | {"people": 9}, train]))
    assert clashed and piece.state == event(travel=[bus | {"people": 9}, train])


def test_a_file_stays_through_undo_and_duplicating_and_leaves_no_trace_when_deleted_for_good():
    library, (state, files) = Library(), with_file(event(), b"Unmistakable")
    library.save("a", event(), state, files)
    library.save("a", state, event())
    assert library.step_by("a", -1).state.file == state.file
    copy = library.duplicate("a")
    library.delete_for_good("a")
    assert library.file(copy.id, state.file.digest) == b"Unmistakable" and copy.state.name == "Copy of Untitled"
    library.delete_for_good(copy.id)
    assert not any(b"Unmistakable" in path.read_bytes() for path in data_folder().iterdir())


def test_saved_work_says_when_its_result_has_changed():
    state = Library().add(event()).state
    stamps = state.stamps | {"saved_result": state.stamps["saved_result"] | {"total": 50}}
    assert "came to 50 kg CO₂e when it was saved" in calculate(state.scenario | stamps).warnings[0]


def test_nobody_reaches_another_owners_work():
    libraries = [Library(), visitor(), visitor()]
    state, files = with_file(event())
    for own in libraries:
        piece = own.add(state, files)
        own.prefer("language", "th")
        for other in (library for library in libraries if library is not own):
            assert piece.id not in [listed.id for listed in other.listed()]
            for action in (other.get, other.delete, other.bring_back, other.duplicate):
                assert "not among yours" in refusal(action, piece.id)
            assert "not among yours" in refusal(other.file, piece.id, state.file.digest)
            other.save(piece.id, state, event(days=9))
            other.delete_for_good(piece.id)
        assert own.get(piece.id) == piece
    assert visitor().preferences() == {}
    assert not any(libraries[1].owner.token.encode() in path.read_bytes() for path in data_folder().iterdir())


def test_a_visitors_limits_are_enforced_and_the_computers_owner_has_none(monkeypatch):
    monkeypatch.setattr(limits, "VISITOR_PIECES", 2)
    monkeypatch.setattr(limits, "VISITOR_MB", 1)
    monkeypatch.setattr(limits, "ALL_VISITORS_MB", 1.5)
    guest, large = visitor(), with_file(event(), bytes(1_000_001))
    first, _ = guest.add(event()), guest.add(event())
    assert "2 pieces" in refusal(guest.add, event())
    assert "1 MB" in refusal(guest.save, first.id, event(), *large)
    assert guest.get(first.id) == first
    guest.delete_for_good(first.id)
    guest.add(*with_file(event(), bytes(900_000)))
    assert "whoever runs it" in refusal(visitor().add, *with_file(event(), bytes(900_000)))
    assert len({Library().add(*large).id for _ in range(3)}) == 3


def test_deleted_work_and_an_absent_visitors_expire(monkeypatch):
    own, returning, absent, start = Library(), visitor(), visitor(), time.time()
    for library in (own, returning, absent):
        library.add(event())
    own.delete(own.add(event()).id)

    def visit_after(days, library):
        monkeypatch.setattr(time, "time", lambda: start + days * 86_400)
        library.note_visit()
        return len(own.listed(deleted=True)), *(len(each.listed()) for each in (own, returning, absent))

    assert visit_after(29, own) == (1, 1, 1, 1)
    assert visit_after(31, returning) == (0, 1, 1, 1)
    assert visit_after(366, own) == (0, 1, 1, 0)
    assert visit_after(5000, visitor()) == (0, 1, 0, 0)


WINDOWS = st.sampled_from([0, 1])
EDITS = st.tuples(
    st.sampled_from(["inputs.days", "inputs.attendees", "inputs.diets.vegan", "inputs.flyers"]),
    st.sampled_from([None, 1, 2, 2.5, "x"]),
)


class TwoWindows(RuleBasedStateMachine):
    """Two windows do anything to one piece, each from whatever it last saw."""

    @initialize()
    def start(self):
        self.library = Library(database=store.in_memory())
        self.library.add(event(), piece_id="a")
        self.saved, self.seen, self.files = [event()], [event(), event()], {}

    def save(self, window, after, files=None):
        piece, clashed = self.library.save("a", self.seen[window], after, files)
        self.saved.append(piece.state)
        self.seen[window] = piece.state
        return piece.state, clashed

    @rule(window=WINDOWS, edit=EDITS)
    def change(self, window, edit):
        (path, value), before, theirs = edit, self.seen[window], self.library.get("a").state
        if get_at(before.scenario, path) == value:
            return
        state, clashed = self.save(window, before.with_value(path, value))
        assert get_at(state.scenario, path) == value
        if not clashed:
            assert get_at(theirs.scenario, path) in (value, get_at(before.scenario, path))
            for other in {"inputs.days", "inputs.attendees", "inputs.diets.vegan", "inputs.flyers"} - {path}:
                assert get_at(state.scenario, other) == get_at(theirs.scenario, other)

    @rule(window=WINDOWS, data=st.sampled_from([b"a", b"b"]))
    def upload(self, window, data):
        state, files = with_file(self.seen[window], data)
        self.files |= files
        self.save(window, state, files)

    @rule(window=WINDOWS)
    def remove_the_file(self, window):
        self.save(window, replace(self.seen[window], file=None))

    @rule(window=WINDOWS, steps=st.sampled_from([-1, 1]))
    def undo_or_redo(self, window, steps):
        self.seen[window] = self.library.step_by("a", steps).state

    @rule(name=st.sampled_from(["", "Forum"]))
    def rename(self, name):
        self.library.rename("a", name)
        self.saved.append(self.library.get("a").state)

    @rule()
    def duplicate_and_change_the_copy(self):
        copy = self.library.duplicate("a")
        self.library.save(copy.id, copy.state, event(days=99))

    @rule()
    def delete(self):
        self.library.delete("a")

    @precondition(lambda self: self.library.get("a").deleted)
    @rule()
    def bring_back(self):
        self.library.bring_back("a")

    @invariant()
    def every_saved_state_can_be_reached(self):
        reachable = history(self.library, "a")
        assert all(state in reachable for state in self.saved)
        for file in {state.file for state in reachable if state.file}:
            assert self.library.file("a", file.digest) == self.files[file.digest]
        assert "a" in [piece.id for deleted in (False, True) for piece in self.library.listed(deleted)]


TestNoSequenceOfActionsLosesASavedState = TwoWindows.TestCase
