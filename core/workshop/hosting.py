"""Stepping through a workshop, from the host's page or from the wall."""

import threading
from contextlib import suppress

from ..text.errors import InputError
from . import demo, people, rooms
from .group import group
from .rooms import Room


def _work_out_pledges(room: Room) -> None:
    with suppress(InputError):
        for member in group(room.code).members:
            people.pledges_offered(room, member.answers)


def go_to(code: str, secret: str, step: str) -> None:
    """While the room talks, each person's pledges are worked out, since every phone will ask for them at once."""
    rooms.show_step(code, secret, step)
    room = rooms.get(code)
    if room.phase == "answering" and step in ("room", "forest") and not room.is_event:
        threading.Thread(target=_work_out_pledges, args=(room,), daemon=True).start()
    if room.demo and room.phase == "pledging":
        demo.pledge(room)


def step_by(code: str, secret: str, steps: int) -> None:
    room = rooms.get(code, secret)
    go_to(code, secret, room.steps[max(0, min(room.steps.index(room.step) + steps, len(room.steps) - 1))])
