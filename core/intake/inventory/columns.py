"""Which of an inventory's columns hold the names, the sizes and the rest."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

from ...text.language import tr
from ...trees.species import resolve
from ..cells.words import mentions, role_rank, unit_in, vocabulary
from ..choices import Choices, Question, choice
from ..tables.raw_cells import tidy
from ..tables.roles import Kind, assign, fullest, only, which_column
from ..tables.table import ROWS_SAMPLED, Table, is_number, number_columns, text_columns
from .size_cells import BLANK, CLASS, is_size

SIZES = ("dbh", "circumference")
VAGUE_RANK = 100
LEAST_SHARE = 0.1
Found = dict[str, list[int]]


def _classes(headers: Sequence[str]) -> list[int]:
    """The columns of a stand table, each headed by a class of sizes and holding counts."""
    found = [index for index, header in enumerate(headers) if CLASS.search(header) and len(header) < 25]
    return found if len(found) > 2 else []


def _enough(headers: Sequence[str], found: Found) -> bool:
    return bool((set(SIZES) & found.keys() or _classes(headers)) and {"species", "genus", "local_name"} & found.keys())


INVENTORY = Kind(
    "tree inventory",
    (
        *SIZES,
        "height",
        "count",
        "genus",
        "species",
        "local_name",
        "wood_density",
        "status",
        "unit",
        "tree",
        "stem",
        "census",
        "plot",
        "area",
    ),
    _enough,
)


@dataclass(frozen=True)
class Columns:
    """`several` has every column of a role that comes in a numbered series, such as DBH 1, DBH 2."""

    roles: dict[str, int | None]
    several: Found = field(default_factory=dict)
    classes: list[int] = field(default_factory=list)


def _is_known(name: str) -> bool:
    return resolve(name[:120]).match != "unknown"


def _holds(table: Table, index: int, fits: Callable[[str], bool]) -> bool:
    """Whether a column has such values, however few its rows or far down: often only some heights are measured."""
    if table.share(index, fits) > LEAST_SHARE:
        return True
    values = (tidy(cell) for cell in table.column(index).distinct[:ROWS_SAMPLED].to_pylist())
    given = [value for value in values if not re.match(BLANK, value, re.IGNORECASE)]
    return sum(map(fits, given)) * 2 > len(given)


def _which_size(table: Table, taken: Collection[int | None]) -> Question:
    """Columns headed with a length come first, as diameters and as girths, since only so many choices are shown."""
    free = [
        index
        for index, header in enumerate(table.headers)
        if index not in taken
        and table.share(index, is_size) > 0.45
        and not mentions(header, vocabulary()["surroundings"])
    ]
    lengths = [index for index in free if unit_in(table.headers[index], "lengths")]
    offered = []
    for group in (lengths, [index for index in free if index not in lengths]):
        offered += [choice(table.column_name(i), "--column", f"dbh={table.reference(i)}") for i in group]
        offered += [
            choice(
                tr("{column}, as girths", column=table.column_name(i)),
                "--column",
                f"circumference={table.reference(i)}",
            )
            for i in group
        ]
    return Question(tr("No column of trunk diameters was found. Which is it?"), offered)


def _series(table: Table, role: str, best: list[int]) -> list[int]:
    """The best column with those that differ from it only by a number, or by a word for a stem, in order."""

    def bare(index: int) -> str:
        words = "|".join(vocabulary()["stems"])
        return re.sub(rf"\(.*\)|{words}|[\W\d_]|cm|mm|(?<=\d)(st|nd|rd|th)", "", table.headers[index].casefold())

    alike = [i for i, header in enumerate(table.headers) if role_rank(header, role) and bare(i) == bare(best[0])]
    numbered = {tuple(map(int, re.findall(r"\d+", table.headers[index]))): index for index in alike}
    return [numbered[each] for each in sorted(numbered)] if len(numbered) == len(alike) > 1 else []


def _names_by_content(table: Table, found: Found, choices: Choices) -> None:
    named = found.get("species", [])
    if "species" in choices.columns:
        return
    taken = {index for role, indices in found.items() if role != "species" for index in indices}
    if len(named) > 1:
        found["species"] = [max(named, key=lambda index: table.share(index, _is_known))]
    elif "genus" in found:
        return
    elif not named or role_rank(table.headers[named[0]], "species") <= VAGUE_RANK:
        if (best := table.best_by_content(taken, _is_known, 0.2)) is not None:
            found["species"] = [best]
    elif (known := table.share(named[0], _is_known)) < 0.5:  # "Species" may be local names, beside "Species_sci".
        taken |= {i for i, header in enumerate(table.headers) if role_rank(header, "species") <= VAGUE_RANK}
        if (best := table.best_by_content({*taken, *named}, _is_known, known)) is not None:
            found["species"] = [best]
            if "local_name" not in choices.columns:
                found.setdefault("local_name", named)


def find_columns(table: Table, choices: Choices) -> Columns:
    found = assign(table, INVENTORY, choices)
    if choices.columns.get("circumference") and "dbh" not in choices.columns:
        found.pop("dbh", None)
    several = {}
    for role in (*SIZES, "height", "count", "wood_density", "area"):
        if role in found and role not in choices.columns:
            fits = is_size if role in (*SIZES, "height", "area") else is_number
            filled = [index for index in found[role] if _holds(table, index, fits)]
            found[role] = filled or (
                found[role] if role in SIZES and role_rank(table.headers[found[role][0]], role) > VAGUE_RANK else []
            )
            if role in (*SIZES, "height") and found[role] and (series := _series(table, role, found[role])):
                several[role], found[role] = series, series[:1]
    if (
        found.get("circumference")
        and found.get("dbh")
        and "dbh" not in choices.columns
        and role_rank(table.headers[found["dbh"][0]], "dbh") <= VAGUE_RANK
    ):
        del found["dbh"]
    found = {role: indices for role, indices in found.items() if indices}
    _names_by_content(table, found, choices)
    stems = [
        i
        for i, header in enumerate(table.headers)
        if mentions(re.sub(r"\d", " ", header), vocabulary()["stems"]) and re.search(r"\d", header)
    ]
    if found.keys().isdisjoint(SIZES) and len(stems := [i for i in stems if i in number_columns(table)]) > 1:
        several["dbh"], found["dbh"] = stems, stems[:1]
    roles = {role: fullest(table, found, role) for role in INVENTORY.roles}
    table.mark(roles)
    roles |= {role: only(table, found, role) for role in (*SIZES, "count")}
    classes = _classes(table.headers) if found.keys().isdisjoint(SIZES) else []
    if found.keys().isdisjoint(SIZES) and not classes:
        raise _which_size(table, roles.values())
    if found.keys().isdisjoint(("species", "genus", "local_name")) and choices.columns.get("species") != "":
        unnamed = choice(tr("None: the trees are not named"), "--column", "species=")
        raise which_column(
            table, tr("No column of species was found. Which is it?"), "species", text_columns(table)[:10], unnamed
        )
    for role, indices in (*several.items(), ("count", classes)):
        table.marks.update(dict.fromkeys(indices, role))
    return Columns(roles | ({"count": None} if classes else {}), several, classes)
