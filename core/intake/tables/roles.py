"""Which of a table's columns plays which role, and the questions that settle it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from ...text.errors import InputError, quoted, unknown_name
from ...text.language import Labels, tr, translating
from ...text.names import folded
from ..cells.words import role_rank
from ..choices import Choice, Choices, Question, choice
from .table import Table

# The roles that change the total, as a question names them.
_ASKED_ROLES = Labels(
    {
        "quantity": "quantity",
        "fuel": "fuel",
        "unit": "unit",
        "dbh": "diameter",
        "circumference": "girth",
        "count": "number of trees",
        "city": "city",
        "state": "state or province",
        "country": "country",
        "people": "number of people",
        "mode": "way of travelling",
        "online": "way of attending",
    }
)


@translating("name")
@dataclass(frozen=True)
class Kind:
    """A kind of file: its roles, in the order that they claim columns, and whether some headers are enough."""

    name: str
    roles: Sequence[str]
    enough: Callable[[Sequence[str], dict[str, list[int]]], bool]
    fewest_columns: int = 2


def candidates(headers: Sequence[str], kind: Kind, choices: Choices) -> dict[str, list[int]]:
    """The best columns for each role: more than one only where they tie. The user's choices come first."""
    found = {
        role: [i for i, header in enumerate(headers) if wanted and header == wanted]
        or [i for i in range(len(headers)) if wanted == f"#{i + 1}"]
        or [i for i, header in enumerate(headers) if folded(wanted) and folded(header) == folded(wanted)]
        for role, wanted in choices.columns.items()
    }
    ranks = [
        (rank, role, index)
        for role in kind.roles
        for index, header in enumerate(headers)
        if header and role not in found and (rank := role_rank(header, role))
    ]
    taken = {index for indices in found.values() for index in indices}
    best: dict[str, int] = {}
    for rank, role, index in sorted(ranks, key=lambda each: -each[0]):
        if index not in taken and best.setdefault(role, rank) == rank:
            found.setdefault(role, []).append(index)
            taken.add(index)
    return {role: indices for role, indices in found.items() if indices}


def assign(table: Table, kind: Kind, choices: Choices) -> dict[str, list[int]]:
    """Each role's best columns, having checked that those the user named exist."""
    found = candidates(table.headers, kind, choices)
    for role, header in choices.columns.items():
        if role not in kind.roles:
            raise InputError(unknown_name(role, kind.roles), "--column")
        if header and role not in found:
            raise InputError(unknown_name(header, filter(None, table.headers)), "--column")
    return found


def which_column(table: Table, text: str, role: str, indices: Iterable[int], *others: Choice) -> Question:
    listed = (choice(table.column_name(each), "--column", f"{role}={table.reference(each)}") for each in indices)
    return Question(text, [*listed, *others])


def several_columns(table: Table, role: str, indices: Iterable[int]) -> str:
    columns = ", ".join(quoted(table.column_name(index)) for index in indices)
    return tr("Several columns could be the {role}: {columns}. Which is it?", role=_ASKED_ROLES[role], columns=columns)


def only(table: Table, found: Mapping[str, list[int]], role: str) -> int | None:
    """The column of a role that changes the total, asking if several would do."""
    if len(found.get(role, ())) > 1:
        raise which_column(table, several_columns(table, role, found[role]), role, found[role])
    return found[role][0] if role in found else None


def fullest(table: Table, found: Mapping[str, list[int]], role: str) -> int | None:
    """The column of a role that does not change the total, and so is never asked about."""
    return max(found.get(role, ()), key=lambda index: len(table.sample(index)), default=None)
