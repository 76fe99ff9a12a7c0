"""What a user may say about a file, and how a reader asks when it cannot tell.

An answer is always a command-line option with its value, so that the page and the command ask the same questions.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..text import errors
from ..text.errors import InputError, quoted, unknown_name
from ..text.language import Labels, tr

ENCODINGS = Labels({"utf-8": "UTF-8", "cp1252": "Windows-1252", "cp949": "Korean (CP949)", "cp874": "Thai (CP874)"})
DECIMALS = Labels({"point": "Point (1,234.5)", "comma": "Comma (1.234,5)"})
DATE_ORDERS = Labels({"dmy": "Day first", "mdy": "Month first", "ymd": "Year first"})
# In place of a fuel, a species or a column: leave it out.
NONE = "none"

Progress = Callable[[float], object]
Answer = tuple[str, str]
Finder = Callable[[str], str | None]


def among(option: str, value: str, allowed: Iterable[str], find: Finder | None = None) -> str:
    """An option's value, as the id that it means."""
    found = value.lower() if value.lower() in allowed else find(value) if find else None
    if found is None:
        raise InputError(unknown_name(value, allowed), option)
    return found


@dataclass(frozen=True)
class Choices:
    """What the user has said about a file, which wins over the reader's guesses. A later answer wins over an
    earlier.
    """

    answers: tuple[Answer, ...] = ()

    def plus(self, *answers: Answer) -> "Choices":
        return Choices((*self.answers, *answers))

    def without(self, *options: str) -> "Choices":
        return Choices(tuple(each for each in self.answers if each[0] not in options))

    def text(self, option: str) -> str | None:
        return next((value for name, value in reversed(self.answers) if name == option), None)

    def all_alone(self, option: str) -> list[str]:
        """An option's values for the whole file, and not for one name in it, the latest first."""
        return [value for name, value in reversed(self.answers) if name == option and "=" not in value]

    def alone(self, option: str) -> str | None:
        return next(iter(self.all_alone(option)), None)

    def one(self, option: str, allowed: Iterable[str], find: Finder | None = None) -> str | None:
        value = self.text(option)
        return None if value is None else among(option, value, allowed, find)

    def positive(self, option: str) -> float | None:
        if (value := self.text(option)) is not None and not (re.fullmatch(r"\d{1,9}(\.\d+)?", value) and float(value)):
            raise InputError(tr("must be a number above 0, not {value}.", value=quoted(value)), option)
        return None if value is None else float(value)

    def pairs(self, option: str, only: bool = True) -> dict[str, str]:
        """An option's NAME=VALUE answers. Unless it takes `only` those, it may have a value for the whole file too."""
        pairs = {}
        for value in (value for name, value in self.answers if name == option):
            key, equals, meant = value.partition("=") if option == "--column" else value.rpartition("=")
            if equals:
                pairs[" ".join(key.split())] = " ".join(meant.split())
            elif only:
                raise InputError(tr("{value} needs an equals sign between its two parts.", value=quoted(value)), option)
        return pairs

    @cached_property
    def columns(self) -> dict[str, str]:
        """Each role's header, or `#3` for the third column, or nothing for no column."""
        return {role.lower(): header for role, header in self.pairs("--column").items()}

    @property
    def decimal(self) -> str | None:
        return self.one("--decimal", DECIMALS)

    @property
    def current(self) -> bool:
        return self.one("--factors", ("published", "current")) == "current"


@dataclass(frozen=True)
class Choice:
    label: str
    answers: tuple[Answer, ...]

    @property
    def args(self) -> list[str]:
        return [word for answer in self.answers for word in answer]


def choice(label: str, option: str, value: str) -> Choice:
    return Choice(label, ((option, value),))


def choices_of(option: str, labels: Mapping[str, str], name: str = "") -> list[Choice]:
    """A choice for each value of an option, as `VALUE` or `NAME=VALUE`."""
    return [choice(label, option, f"{name}={value}" if name else value) for value, label in labels.items()]


class Question(InputError):
    """Something that changes the total, and that only the user knows. Each of its `choices` moves the reading on."""

    def __init__(self, text: str, choices: Iterable[Choice]) -> None:
        super().__init__(text)
        self.text, self.choices = text, list(choices)

    def as_data(self) -> dict[str, Any]:
        return {"question": self.text, "choices": [{"label": each.label, "args": each.args} for each in self.choices]}


def only_current(what: str, *others: Choice) -> Question:
    """The question for something that the published method cannot count."""
    text = f"{errors.only_current(what, '').message} {tr('What should be done?')}"
    return Question(text, [choice(tr("Use the current factors"), "--factors", "current"), *others])
