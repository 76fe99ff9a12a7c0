"""Reading a file to one of three outcomes: a reading, one question whose choices all work, or a refusal."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..text.errors import InputError
from ..text.language import tr
from .choices import Choice, Choices, Progress, Question
from .reading import Reading
from .tables.opening import OPENING_OPTIONS, open_table
from .tables.roles import Kind
from .tables.table import Table

# A choice is tried before it is offered: on the first rows of a long table, and not at all on a large file that it
# would open again.
ROWS_TRIED = 3000
MOST_BYTES_REOPENED = 300_000
MOST_TRIES = 150
MOST_CHOICES = 16


@dataclass(frozen=True)
class Reader:
    """One kind of file, with the function that reads its table."""

    kind: Kind
    read: Callable[[Table, Choices], Reading]


@dataclass
class Outcome:
    """Either a `reading` or a `problem`, which may be a question. `marks` says how each column was taken so far."""

    table: Table | None = None
    reading: Reading | None = None
    problem: InputError | None = None
    marks: dict[int, str] = field(default_factory=dict)


class _Trials:
    """Finds out which choices lead to a result in the end."""

    def __init__(self, data: bytes, reader: Reader, table: Table | None) -> None:
        self.data, self.reader, self.table = data, reader, table and table.head(ROWS_TRIED)
        self.tries = 0
        self.refusal: InputError | None = None

    def works(self, given: Choices, choice: Choice, table: Table | None, asked: set[str]) -> bool:
        choices, reopens = given.plus(*choice.answers), any(option in OPENING_OPTIONS for option, _ in choice.answers)
        self.tries += 1
        if self.tries > MOST_TRIES or ((reopens or not table) and len(self.data) > MOST_BYTES_REOPENED):
            return True
        try:
            if reopens or not table or (len(self.data) <= MOST_BYTES_REOPENED and choice.answers[0][0] == "--column"):
                table = None
                table = open_table(self.data, self.reader.kind, choices).head(ROWS_TRIED)
            self.reader.read(table, choices).checked()
        except Question as question:
            fresh = question.text not in asked
            return fresh and any(self.works(choices, each, table, {*asked, question.text}) for each in question.choices)
        except InputError as error:
            self.refusal = self.refusal or error
            return False
        return True


def read_file(data: bytes, reader: Reader, choices: Choices, progress: Progress = lambda _: None) -> Outcome:
    outcome = Outcome()
    try:
        outcome.table = open_table(data, reader.kind, choices, progress)
        outcome.reading = reader.read(outcome.table, choices).checked()
    except InputError as error:
        outcome.problem = error
    outcome.marks = dict(outcome.table.marks) if outcome.table else {}
    if isinstance(question := outcome.problem, Question):
        trials = _Trials(data, reader, outcome.table)
        working = [each for each in question.choices if trials.works(choices, each, trials.table, {question.text})]
        if not working and outcome.table and len(outcome.table) > ROWS_TRIED:
            working = question.choices  # What they need may lie further down.
        question.choices = working[:MOST_CHOICES]
        if not working:
            sentences = (question.text, tr("No answer leads to a result."), str(trials.refusal or ""))
            outcome.problem = InputError(" ".join(filter(None, sentences)))
    return outcome
