"""The questions that a room's phones are asked, in everyday words (factors/phone.yaml), and reading their form."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..methods.afoco import ONLY_CURRENT
from ..methods.event_inputs import ONLINE, Located
from ..reference import factors, places
from ..reference.countries import region_of
from ..text.digits import for_typing, typed_number
from ..text.errors import InputError, Problem, quoted
from ..text.language import codes, per_language, speaking, tr
from ..worksheet.fields import Ask, asks
from .answers import ANSWERS
from .rooms import Room

EXACT, BILL, PLACE = "{}.exact", "bill", "place"
Form = Mapping[str, Sequence[str]]
# What stands in for a question that a room does not ask.
NOT_ASKED = {"home_fuel": "none", "braais_per_month": 0}


@dataclass(frozen=True)
class Question:
    """`choices` has the words for each value; a number may have none. `start` is chosen at first."""

    key: str
    title: str
    ask: Ask
    choices: Mapping[Any, str]
    start: Any
    hint: str = ""

    @property
    def is_number(self) -> bool:
        return self.ask.most is not None


def as_field(value: Any) -> str:
    """A choice as a form sends it, in every language."""
    return f"{value:.12g}" if isinstance(value, float) else str(value).lower() if value is not None else ""


def _in_group(country: str, group: str | None) -> bool:
    return group is not None and not {country, region_of(country)}.isdisjoint(factors.table("phone.groups")[group])


@per_language(400)
def _questions(method: str, country: str, current: bool, answered: frozenset[str]) -> list[Question]:
    described, found, replaced = asks(ANSWERS[method]), [], set()
    for key, about in factors.table("phone.questions").items():
        fits = not _in_group(country, about.get("not_in")) and (
            "only_in" not in about or _in_group(country, about["only_in"])
        )
        if key in described and (key in answered or (fits and (current or not about.get("current_only")))):
            choices = {value: tr(words) for value, words in about.get("choices", {}).items()} or described[key].options
            choices = {
                value: words for value, words in choices.items() if current or value not in ("vegan", *ONLY_CURRENT)
            }
            starts = (value for group, value in about.get("start_in", {}).items() if _in_group(country, group))
            title, hint = tr(about["title"]), tr(about.get("hint", ""))
            found.append(Question(key, title, described[key], choices, next(starts, about["start"]), hint))
            replaced.add(about.get("instead_of"))
    return [each for each in found if each.key not in replaced or each.key in answered]


def questions(room: Room, earlier: Mapping[str, Any] | None = None) -> list[Question]:
    """Those that fit the room's country, and any other that this person has answered before."""
    answered = frozenset(key for key in NOT_ASKED if earlier and earlier.get(key) not in (None, NOT_ASKED[key]))
    return _questions(room.method, room.country, room.factors == "current", answered)


def starting_answers(room: Room) -> dict[str, Any]:
    unasked = {key: value for key, value in NOT_ASKED.items() if key in asks(ANSWERS[room.method])}
    return unasked | {each.key: each.start for each in questions(room)}


def price_of_a_kwh(room: Room) -> factors.Factor | None:
    return factors.find(f"workshop.price.{room.country}")


def first(form: Form, name: str) -> str:
    return next(iter(form.get(name, ())), "")


def retyped(form: Form, typed_in: str) -> Form:
    """A form that was filled in in one language, with its numbers as the reader's writes them.

    Without this, Indonesian's 1.500 would become one and a half on a switch to English.
    """
    with speaking(typed_in):
        typed = {
            name: typed_number(first(form, name)) for name in form if name == BILL or name.endswith(EXACT.format(""))
        }
    return {**form, **{name: [for_typing(value)] for name, value in typed.items() if isinstance(value, float)}}


def _number(text: str, field: str) -> float:
    if not isinstance(value := typed_number(text), float):
        raise InputError(
            tr(
                "{text} is not a clear number. Write it with digits alone, such as 1500 or {example}.",
                text=quoted(text),
                example=for_typing(2.5),
            ),
            field,
        )
    return value


def _answer(room: Room, question: Question, form: Form) -> Any:
    """A figure that was typed wins over a choice that was tapped."""
    key, price = question.key, price_of_a_kwh(room)
    if question.ask.many:
        return list(form.get(key, ()))
    exact, bill, tapped = (first(form, name).strip() for name in (EXACT.format(key), BILL, key))
    if question.is_number and not exact and bill and price and key == "kwh_per_month":
        return round(_number(bill, key) / price.value, 1)
    if question.is_number and exact:
        return _number(exact, key)
    return {"true": True, "false": False}.get(tapped, tapped or question.start)


def _is_label_of(place: Located, typed: str) -> bool:
    """In any language, since the phone's may have changed while the label stood in its field."""
    for code in codes():
        with speaking(code):
            if place.label == typed:
                return True
    return False


def _place(typed: str, earlier: Mapping[str, Any]) -> dict[str, Any] | None:
    if not typed or (earlier.get(PLACE) and _is_label_of(Located(**earlier[PLACE]), typed)):
        return earlier[PLACE] if typed else None
    if (found := places.find(typed)) is None:
        raise InputError(tr("No place called {name} is known. Try a larger town near it.", name=quoted(typed)), PLACE)
    return Located.data(found)


def read_form(room: Room, form: Form, earlier: Mapping[str, Any] | None) -> dict[str, Any]:
    """The answers in a phone's form. Every field that cannot be read is named."""
    answers, problems = starting_answers(room), list[Problem]()
    for question in questions(room, earlier):
        try:
            answers[question.key] = _answer(room, question, form)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems=problems)
    if room.is_event and answers["mode"] != ONLINE:
        answers[PLACE] = _place(first(form, PLACE).strip(), earlier or {})
    return answers
