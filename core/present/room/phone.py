"""A phone's page, as one small file of HTML: the code, the questions, or the person's result with their pledges."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...methods import method
from ...methods.event_inputs import Located
from ...reference.places import LONGEST_NAME
from ...text import digits
from ...text.catalogues import ENGLISH
from ...text.language import Labels, current, own_names, tr
from ...worksheet.declaration import CO2E
from ...workshop import people
from ...workshop.answers import ANSWERS
from ...workshop.group import standing
from ...workshop.people import Mine
from ...workshop.questions import BILL, EXACT, PLACE, Form, Question, as_field, first, price_of_a_kwh, questions
from ...workshop.rooms import Room
from .. import lettering
from ..chart import BLUE, CATEGORY_COLOURS, GREY, ranked_bars
from ..views import footprint, trees_needed
from .group import too_few_answers, tree_counter
from .html import bars, render

MOST_PLEDGES_OFFERED = 8
SAVED = Labels(
    {
        "answer": "Saved. Your answer is counted.",
        "pledge": "Saved. Your pledges are counted.",
        "withdraw": "Your answer is withdrawn.",
    }
)


@dataclass(frozen=True)
class Visit:
    """What a phone is to be shown.

    `sent` is a form that was not saved, because of its `problems` by field or because it came with a change of
    language. `done` is what was saved.
    """

    room: Room
    mine: Mine | None
    editing: bool = False
    done: str = ""
    sent: Form = field(default_factory=dict)
    problems: Mapping[str, str] = field(default_factory=dict)

    def typed(self, name: str) -> str:
        return first(self.sent, name)


def _page(view: str, title: str, **values: Any) -> str:
    words = {
        "sending": tr("Sending…"),
        "offline": tr(
            "Not saved yet: Rootprint cannot be reached. Your answers are kept on this phone, and are sent "
            "again by themselves."
        ),
        "unreached": tr("Rootprint cannot be reached. Try again."),
        "language": tr("Language"),
        "unchecked": ""
        if current().code == ENGLISH
        else tr("This translation was made by an AI model. Native speakers have not checked it yet."),
    }
    return render(
        "phone.html",
        view=view,
        title=title,
        words=words,
        languages=own_names(),
        **{"code": "", "phase": "", "alert": "", "notice": "", "waiting": False, "whole": True} | values,
    )


def code_page(typed: str = "", problem: str = "") -> str:
    labels = {"field": tr("Room code"), "hint": tr("It is on the wall, beside the QR code."), "send": tr("Join")}
    return _page("code", tr("Join a workshop"), alert=problem, typed=typed[:12], labels=labels)


def _choices(question: Question, chosen: set[str]) -> list[dict[str, Any]]:
    """A figure that was typed before becomes a choice of its own."""
    listed = {as_field(value): (words, value) for value, words in question.choices.items()}
    for text in chosen - listed.keys() - {""}:
        if question.is_number and text.replace(".", "", 1).isdecimal():
            listed[text] = (tr("Your figure"), float(text))
        elif text in question.ask.options:
            listed[text] = (question.ask.options[text], text)
    rows = []
    for text, (words, value) in listed.items():
        amount = f"{digits.exact(value)} {question.ask.unit}".strip() if question.is_number and value and words else ""
        rows.append({"value": text, "words": words or digits.exact(value), "amount": amount, "chosen": text in chosen})
    return rows


def _question(visit: Visit, question: Question) -> dict[str, Any]:
    key, price = question.key, price_of_a_kwh(visit.room)
    value = (
        visit.mine.answers.get(key, ANSWERS[visit.room.method].model_fields[key].default)
        if visit.mine
        else question.start
    )
    chosen = (
        set(visit.sent.get(key, ()))
        if visit.typed("do") == "answer"
        else set(map(as_field, value if isinstance(value, list) else [value]))
    )
    exact = {EXACT.format(key): question.ask.caption} if question.is_number else {}
    has_bill = key == "kwh_per_month" and price is not None
    if has_bill and price:
        exact = {BILL: tr("Last month's bill ({currency})", currency=price.unit.partition("/")[0])} | exact
    choices = _choices(question, chosen)
    return {
        "key": key,
        "title": question.title,
        "hint": question.hint,
        "many": question.ask.many,
        "choices": choices,
        "short": all(lettering.width(each["words"]) < 7 and not each["amount"] for each in choices),
        "exact_title": tr("Or give your bill") if has_bill else tr("Or give an exact figure"),
        "exact": [(name, label, visit.typed(name)) for name, label in exact.items()],
        "problem": visit.problems.get(key, ""),
    }


def _form(visit: Visit) -> dict[str, Any]:
    room, mine = visit.room, visit.mine
    if room.is_event:
        earlier = Located(**mine.answers[PLACE]).label if mine and mine.answers.get(PLACE) else ""
        text = (
            PLACE,
            tr("Which town or city did you come from?"),
            tr("In any language, such as “Bogor” or “Bogor, Indonesia”."),
            earlier,
            LONGEST_NAME,
        )
    else:
        text = (
            "team",
            tr("Your team (optional)"),
            tr("Your table or class, not your name."),
            mine.team if mine else "",
            people.LONGEST_TEAM,
        )
    name, title, hint, value, longest = text
    return {
        "intro": tr("Rough answers are fine. Nobody else sees yours, and no name is asked for."),
        "questions": [_question(visit, each) for each in questions(room, mine.answers if mine else None)],
        "text": {
            "name": name,
            "title": title,
            "hint": hint,
            "longest": longest,
            "first": room.is_event,
            "problem": visit.problems.get(name, ""),
            "value": visit.typed(name) if visit.typed("do") == "answer" else value,
        },
        "send": tr("Save my changes") if mine else tr("See my footprint"),
    }


def _pledges(visit: Visit, mine: Mine) -> list[dict[str, Any]]:
    chosen = visit.sent.get("pledge", ()) if visit.typed("do") == "pledge" else mine.pledges
    return [
        {
            "value": each.action.id,
            "words": each.action.described(each.degree),
            "amount": tr("Saves {mass} a year", mass=digits.mass(each.saving)),
            "chosen": each.action.id in chosen,
        }
        for rank, each in enumerate(people.pledges_offered(visit.room, mine.answers))
        if rank < MOST_PLEDGES_OFFERED or each.action.id in chosen
    ]


def _result(visit: Visit, mine: Mine) -> dict[str, Any]:
    room, (counted, median_kg) = visit.room, standing(visit.room.code)
    names = method(room.method).categories
    parts = [(names[key], kg, CATEGORY_COLOURS[key]) for key, kg in mine.categories.items() if kg]
    beside = [
        (tr("You"), mine.kg, BLUE),
        (tr("The middle of {count} people", count=digits.whole(counted)), median_kg or 0, GREY),
    ]
    flag = ""
    if people.is_implausible(room, mine.kg):
        flag = (
            tr("This looks implausible, and the host has left it out. Check your answers.")
            if mine.left_out
            else tr("This looks implausible. Check your answers.")
        )
    place = Located(**mine.answers[PLACE]).label if mine.answers.get(PLACE) else ""
    pledging = room.phase == "pledging" and not room.is_event
    return {
        "heading": tr("Your part of this event") if room.is_event else tr("Your footprint for a year"),
        "total": digits.amount(mine.kg, CO2E),
        "detail": tr("With your pledges: {amount}", amount=digits.amount(mine.pledged_kg, CO2E))
        if mine.pledges
        else tr("From {place}, there and back", place=place)
        if place
        else "",
        "flag": flag,
        "cards": [
            (tr("Where it comes from"), bars(ranked_bars("", parts, CO2E, "")), ""),
            (
                tr("You and the room"),
                bars(ranked_bars("", beside, CO2E, "")) if median_kg is not None else [],
                "" if median_kg is not None else too_few_answers(),
            ),
            (tr("Your trees"), [], trees_needed.sentence(tree_counter(room), mine.pledged_kg)),
        ],
        "note": "" if room.is_event else footprint.target_note(room.method),
        "pledges": _pledges(visit, mine) if pledging else [],
        "labels": {
            "pledges": tr("What will you do?"),
            "send": tr("Save my pledges"),
            "edit": tr("Change my answers") if room.phase != "closed" else "",
            "withdraw": tr("Withdraw my answer"),
            "next": tr("Look at the wall. Pledges will appear here when the host opens them.")
            if room.phase == "answering" and not room.is_event
            else "",
        },
    }


def room_page(visit: Visit, whole: bool = True) -> str:
    """A page that is not `whole` has no style or script, since the phone that asks for it has them already."""
    room, mine, closed = visit.room, visit.mine, visit.room.phase == "closed"
    saved = SAVED.get(visit.done, "") if (visit.done == "withdraw") == (mine is None) else ""
    alert = visit.problems.get(
        "", tr("Nothing was saved. Mend the answer that is marked below.") if visit.problems else ""
    )
    about: dict[str, Any] = {"code": room.code, "phase": room.phase, "alert": alert, "whole": whole}
    about["notice"] = " ".join(
        filter(None, (saved, tr("This room is closed. Thank you for taking part.") if closed else ""))
    )
    if not closed and (mine is None or visit.editing):
        return _page("form", room.label, **about, **_form(visit))
    if mine is None:
        return _page("closed", room.label, **about)
    return _page("result", room.label, **about, **_result(visit, mine), waiting=room.phase == "answering" and not alert)
