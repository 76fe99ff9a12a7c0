"""An event room's answers, as one event and as the places that its wall may name."""

from collections import Counter, defaultdict
from typing import Any, NamedTuple

from ..methods.event_inputs import ONLINE, Located, label_of
from ..text import digits
from ..text.language import tr
from .answers import unique_name
from .group import SMALLEST_SHOWN, Group, Member


class Origin(NamedTuple):
    """`place` is None for those who are grouped. `kg` is their travel, scaled to the attendance."""

    place: Located | None
    people: int
    kg: float


def _place(answers: dict[str, Any]) -> Located | None:
    return Located(**answers["place"]) if answers.get("place") and answers.get("mode") != ONLINE else None


def origins(group: Group) -> list[Origin]:
    """Places given by too few are grouped. If that group is itself too small, the smallest other place joins it."""
    by_place: dict[Located | None, list[Member]] = defaultdict(list)
    for member in group.counted:
        by_place[_place(member.answers)].append(member)
    others = by_place.pop(None, [])
    for place in sorted(by_place, key=lambda each: len(by_place[each])):
        if len(by_place[place]) < SMALLEST_SHOWN or 0 < len(others) < SMALLEST_SHOWN:
            others += by_place.pop(place)
    return [
        Origin(place, len(members), group.scale * sum(each.categories.get("transport", 0) for each in members))
        for place, members in (*by_place.items(), (None, others))
        if members
    ]


def scenario(group: Group) -> dict[str, Any]:
    """The whole event, with each answer standing for its share of the attendance."""
    room, trips, diets, nights = group.room, Counter[tuple[str, str]](), Counter[str](), 0.0
    located: dict[str, Any] = dict(room.event["places"])
    for answers in (each.answers for each in group.counted):
        if (place := _place(answers)) is None:
            trips["", ONLINE] += 1
            continue
        name = label_of(place.name, place.country)
        if located.setdefault(name, place.plain()) != place.plain():
            name = unique_name(place)
            located[name] = place.plain()
        trips[name, answers.get("mode") or ""] += 1
        diets[answers.get("diet", "omnivorous")] += 1
        nights += answers.get("nights", 0)
    rows = ({"place": name, "people": count * group.scale, "mode": mode} for (name, mode), count in trips.most_common())
    inputs = {
        "attendees": max(room.event["attendees"], len(group.counted)),
        "origins": [{key: value for key, value in row.items() if value} for row in rows],
        "places": located,
        "diets": {diet: count * group.scale for diet, count in diets.items()},
        "room_nights": nights * group.scale,
    }
    note = tr(
        "This is scaled from the answers of {answered} of {attendees} attendees.",
        answered=digits.whole(len(group.counted)),
        attendees=digits.whole(inputs["attendees"]),
    )
    return room.scenario(inputs) | {"name": room.label, "notes": [note]}
