"""The wall: one screen for each step of a workshop, sized by the projector and never by its content."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import segno
from markupsafe import Markup

from ...methods.event_inputs import Located
from ...scenarios.actions import catalogue
from ...text import digits
from ...text.language import speaking, tr
from ...trees.needed import ByStands
from ...worksheet.declaration import CO2E
from ...workshop import event_room
from ...workshop.group import SMALLEST_SHOWN, Group
from ...workshop.rooms import STEPS
from .. import lettering
from ..chart import BLUE, GREEN, GREY, Chart, ranked_bars
from ..drawing import Drawing, as_svg
from ..finding import Stat
from ..views import footprint, journeys, land, trees_needed
from . import group as charts
from .html import bars, render

MOST_BARS, MOST_PLEDGES = 6, 4
# A title that is wider than this many Latin letters is set smaller.
LONG_TITLE = 48


@dataclass(frozen=True)
class Screen:
    """A title, then large `stats`, `charts` and a `drawing` side by side, then a `text`.

    One that `invites` shows the QR code large.
    """

    title: str
    stats: Sequence[Stat] = ()
    charts: Sequence[Chart] = ()
    drawing: Drawing | None = None
    text: str = ""
    invites: bool = False


def _scan(group: Group) -> Screen:
    if group.room.phase == "closed":
        return Screen(tr("This room is closed"), [Stat(tr("Answers"), digits.whole(len(group.members)))])
    stats = [Stat(tr("Answers so far"), digits.whole(len(group.members)))]
    return Screen(tr("Scan to answer"), stats, text=tr("It takes two minutes. No name is asked for."), invites=True)


def _guess(group: Group) -> Screen:
    if group.room.is_event:
        title = tr("How much CO₂e does this event cause?")
    else:
        title = tr("How much CO₂e does one of us cause in a year?")
    return Screen(title, [Stat(tr("Make your guess"), "? t")], text=tr("And what is the largest part?"))


def _reveal(group: Group) -> Screen:
    if group.room.is_event:
        each = digits.amount(group.kg / group.scale / len(group.counted), CO2E)
        return Screen(
            tr("This event causes"),
            [Stat("", digits.amount(group.kg, CO2E), tr("That is {amount} for each attendee.", amount=each))],
        )
    together = tr("Together we cause {amount} a year.", amount=digits.amount(group.kg, CO2E))
    middle = Stat("", digits.amount(group.median_kg, CO2E), together)
    return Screen(tr("The middle one of us causes, in a year"), [middle], text=footprint.target_note(group.room.method))


def _shortened(chart: Chart) -> Chart:
    series = chart.series[0]
    return replace(
        chart,
        labels=chart.labels[:MOST_BARS],
        series=[
            replace(series, values=series.values[:MOST_BARS], colours=series.colours and series.colours[:MOST_BARS])
        ],
    )


def _journeys(group: Group) -> Screen:
    origins = sorted(event_room.origins(group), key=lambda each: (each.place is None, -each.kg))
    named, rest = (
        [each for each in origins if each.place][: MOST_BARS - 1],
        group.scale * sum(each.categories.get("transport", 0) for each in group.counted),
    )
    rows = [(f"{each.place.city} ({digits.whole(each.people)})", each.kg, BLUE) for each in named if each.place]
    if others := len(group.counted) - sum(each.people for each in named):
        rows.append(
            (
                tr("Other places ({count})", count=digits.whole(others)),
                max(0, rest - sum(each.kg for each in named)),
                GREY,
            )
        )
    venue = Located(**group.room.event["places"][group.room.event["venue"]])
    placed = [(each.place, float(each.people), each.kg) for each in origins if each.place]
    return Screen(
        charts.categories(group).title,
        charts=[ranked_bars(tr("Travel, by where we came from"), rows, CO2E, tr("Origin"))],
        drawing=journeys.picture(venue, placed) if placed else None,
        text=tr("Places that fewer than {fewest} people gave are grouped.", fewest=SMALLEST_SHOWN),
    )


def _room(group: Group) -> Screen:
    if group.room.is_event:
        return _journeys(group)
    by_category, by_team = charts.categories(group), charts.teams(group)
    second = (
        replace(_shortened(by_team), title=tr("The middle person of each team"))
        if by_team
        else replace(charts.distribution(group), title=tr("How many of us cause how many tonnes"))
    )
    return Screen(by_category.title, charts=[replace(by_category, title=tr("One of us, on average")), second])


def _forest(group: Group) -> Screen:
    counter = charts.tree_counter(group.room)
    if group.room.is_event:
        text = tr("That is the forest for this event.")
    else:
        text = tr("That is the forest for one year of ours. Next year we would need another.")
    if not isinstance(counter, ByStands):
        text += " " + tr("The land is at a plantation's usual spacing.")
    drawing = trees_needed.picture(counter, {tr("Trees"): group.kg})
    return Screen(trees_needed.sentence(counter, group.kg), drawing=drawing, text=text)


def _pledges(group: Group) -> Screen:
    counter, totals = charts.tree_counter(group.room), charts.totals(group)
    drawing, trees = trees_needed.picture(counter, totals), counter.lead.trees_for(list(totals.values())[-1])
    stats = [
        Stat(tr("People who pledged"), digits.whole(group.pledgers)),
        Stat(tr("Trees still needed"), digits.whole(trees)),
    ]
    waiting = (
        ""
        if group.pledges_shown
        else tr("The forest shrinks when {fewest} people have pledged.", fewest=SMALLEST_SHOWN)
    )
    return Screen(tr("Choose your pledges on your phone"), stats, drawing=drawing, text=waiting)


def _saved(group: Group) -> Screen:
    if not group.pledges_shown:
        return Screen(
            tr("What we saved"),
            text=tr("This appears when {fewest} people have pledged.", fewest=SMALLEST_SHOWN),
        )
    counter, saved = charts.tree_counter(group.room), group.kg - group.pledged_kg
    fewer = max(0, counter.lead.trees_for(group.kg) - counter.lead.trees_for(group.pledged_kg))
    times = Counter(key for each in group.counted for key in each.pledges).most_common(MOST_PLEDGES)
    rows = [
        (catalogue(group.room.method)[key].title, float(count), GREEN)
        for key, count in times
        if count >= SMALLEST_SHOWN
    ]
    stats = [
        Stat(
            tr("Saved each year"),
            digits.amount(max(0, saved), CO2E),
            tr("{percent} of our footprint", percent=digits.percent(max(0, saved) / (group.kg or 1))),
        ),
        Stat(tr("Fewer trees needed"), digits.whole(fewer), land.likeness(counter.land_m2(fewer))),
    ]
    return Screen(
        tr("What we save if we keep our pledges"),
        stats,
        [ranked_bars(tr("Most pledged"), rows, tr("people"), tr("Pledge"))] if rows else [],
    )


SCREENS: dict[str, Callable[[Group], Screen]] = {
    "scan": _scan,
    "guess": _guess,
    "reveal": _reveal,
    "room": _room,
    "forest": _forest,
    "pledges": _pledges,
    "saved": _saved,
}


def screen(group: Group) -> Screen:
    if group.shown or group.room.step in ("scan", "guess"):
        return SCREENS[group.room.step](group)
    return replace(_scan(group), text=charts.too_few_answers())


def turnout(group: Group) -> str:
    counted = len(group.counted)
    if not group.room.is_event:
        left_out = len(group.members) - counted
        return (
            tr("{counted} counted, {left_out} left out", counted=digits.whole(counted), left_out=digits.whole(left_out))
            if left_out
            else tr("{answered} answered", answered=digits.whole(counted))
        )
    attendees = max(group.room.event["attendees"], counted)
    return tr(
        "{answered} of {attendees} answered ({percent}); scaled to everyone",
        answered=digits.whole(counted),
        attendees=digits.whole(attendees),
        percent=digits.percent(counted / attendees),
    )


@lru_cache(maxsize=100)
def _qr_picture(url: str) -> str:
    return segno.make(url, error="m").svg_data_uri(scale=8, border=3, light="white")


def qr_code(url: str) -> Markup:
    return Markup('<img class="qr" src="{}" alt="{}">').format(_qr_picture(url), tr("QR code for the join link"))


def wall_html(group: Group, join_url: str | None) -> str:
    """The wall in the room's language, whoever looks. With no `join_url`, phones cannot reach this computer yet."""
    with speaking(group.room.language):
        return _html(group, join_url)


def _html(group: Group, join_url: str | None) -> str:
    shown, room = screen(group), group.room
    if shown.invites and not join_url:
        waiting = tr("Phones cannot join yet. The host presses “{button}”.", button=tr("Let phones join"))
        shown = replace(
            shown,
            title=tr("A rehearsal, with simulated people") if room.demo else tr("We start soon"),
            text=waiting,
            invites=False,
        )
    return render(
        "wall.html",
        screen=replace(shown, title=digits.unbroken(shown.title), text=digits.unbroken(shown.text)),
        long_title=lettering.width(shown.title) > LONG_TITLE,
        room=room,
        charts=[(chart, bars(chart)) for chart in shown.charts],
        drawing=shown.drawing and as_svg(shown.drawing),
        qr=qr_code(join_url) if join_url and room.phase != "closed" else None,
        address=join_url.partition("?")[0].removeprefix("http://") if join_url else "",
        code_label=tr("Room code"),
        turnout=turnout(group),
        steps={key: STEPS[key] for key in room.steps},
    )
