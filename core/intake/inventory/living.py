"""Which rows are living trees, counted once: no totals, no empty pits, no dead trees and no earlier censuses."""

import re

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...text.errors import InputError, quoted, unknown_name
from ...text.language import Labels, tr
from ...text.names import folded
from ..cells.dates import read_dates
from ..cells.words import is_total, lookup, mentioned, mentions, vocabulary, words
from ..choices import Choice, Choices, Question, among, choice
from ..reading import CELL, TOTAL_ROW, Reasons, Unsure, combined, warn_of_rows
from ..tables.table import Table
from .columns import Columns
from .names import Names
from .size_cells import BLANK

STATES = Labels({"alive": "Alive", "dead": "Dead"})
ALL = "all"
LONGEST_LABEL, MOST_CODES, MOST_CENSUSES = 4, 12, 30


def drop_totals(table: Table, names: Names, numbers: list[NDArray[np.float64]], reasons: Reasons) -> None:
    """A total's label stands where a name would, or first in a row with no name. With no label, it is last and adds
    up.
    """
    unknown = [each.match == "unknown" for each in names.found]
    labelled = [
        gap and len(words(name)) <= LONGEST_LABEL and is_total(name)
        for name, gap in zip(names.written, unknown, strict=True)
    ]
    totals, nameless = names.where(labelled), names.where([not name for name in names.written])
    for row in np.flatnonzero(nameless)[-1000:].tolist():
        first, header = next((each for each in zip(table.row(row), table.headers, strict=True) if each[0]), ("", ""))
        totals[row] |= (
            len(words(first)) <= LONGEST_LABEL and is_total(first) and not mentions(header, vocabulary()["notes"])
        )
    if len(table) > 2 and nameless[-1] and not nameless[:-1].all():
        totals[-1] |= any(np.isclose(np.nansum(each[:-1][~totals[:-1]]), each[-1]) for each in numbers)
    reasons.add(totals, tr(TOTAL_ROW))


def _state(text: str, header: str) -> str | None:
    """`alive`, `dead` or None, from a word, a letter, or a yes or no under a header that asks."""
    asked = {key for key in STATES if mentions(header, vocabulary()["tree_states"][key])}
    if len(asked) == 1 and (reply := lookup("yes_or_no").get(folded(text))):
        return asked.pop() if reply == "yes" else (STATES.keys() - asked).pop()
    if mentions(text, vocabulary()["no_tree"]):
        return "dead"
    said = mentioned(text, "tree_states")
    return "alive" if said == "part" or re.match(BLANK, text, re.IGNORECASE) else said


def _ask_of_codes(header: str, codes: list[str]) -> Question:
    def dead(*chosen: str) -> tuple[tuple[str, str], ...]:
        return tuple(
            ("--status", f"{code}={'dead' if code in chosen else 'alive'}")
            for code in sorted(codes, key=lambda each: each not in chosen)
        )

    choices = [Choice(tr("{code} is dead", code=code), dead(code)) for code in codes]
    choices += [
        Choice(tr("All but {code} are dead", code=code), dead(*(set(codes) - {code})))
        for code in codes
        if len(codes) > 2
    ]
    return Question(
        tr(
            "The column {header} holds the codes {codes}. Which mean that a tree is dead?",
            header=quoted(header),
            codes=", ".join(codes),
        ),
        [*choices[:12], Choice(tr("None of them"), dead())],
    )


def drop_dead(
    table: Table, columns: Columns, names: Names, choices: Choices, reasons: Reasons, warnings: list[str]
) -> list[Unsure]:
    name_column = table.column(
        next(
            (columns.roles[role] for role in ("species", "genus", "local_name") if columns.roles[role] is not None),
            None,
        )
    )
    gone = [
        each.match == "unknown" and _state(name, "") == "dead" and bool(name)
        for name, each in zip(names.written, names.found, strict=True)
    ]
    empty = [mentions(name, vocabulary()["no_tree"]) or "(dead)" in name.lower() for name in names.written]
    reasons.add(names.where(gone) | names.where(empty), tr("no tree: {cell}", cell=CELL), name_column)
    alive = table.column(columns.roles["status"]).map(lambda text: mentioned(text, "tree_states") == "alive", bool)
    for index, header in enumerate(table.headers):
        if mentions(header, vocabulary()["notes"]) and index != columns.roles["status"]:
            notes = table.column(index)
            said = notes.map(lambda text: len(words(text)) <= 2 and mentioned(text, "tree_states") == "dead", bool)
            if (said & alive).any():
                said &= ~(alive & notes.map(lambda text: mentions(text, vocabulary()["pruned"]), bool))
            reasons.add(said, tr("not a living tree: {cell}", cell=CELL), notes)
    if (status := columns.roles["status"]) is None:
        return []
    column, header = table.column(status), table.headers[status]
    given = {folded(code): among("--status", state, STATES) for code, state in choices.pairs("--status").items()}
    rows = np.bincount(column.codes[~reasons.given], minlength=len(column.texts))
    states = [given.get(folded(text)) or _state(text, header) for text in column.texts]
    unknown = [text for text, state, count in zip(column.texts, states, rows, strict=True) if count and not state]
    if set(unknown) <= {"A", "L", "D", "M", "P"} and not {"A", "L"}.isdisjoint(unknown):
        states = [
            state or ("alive" if text in "AL" else "dead") for text, state in zip(column.texts, states, strict=True)
        ]
    elif (
        1 < len(unknown) <= MOST_CODES
        and not given
        and all(len(text) <= 2 or text.replace(".", "").isdecimal() for text in unknown)
    ):
        raise _ask_of_codes(header, sorted(unknown))
    reasons.add(
        np.array([state == "dead" for state in states])[column.codes],
        tr("not a living tree: {cell}", cell=CELL),
        column,
    )
    open_ones = np.array([not state for state in states])[column.codes] & ~reasons.given
    warn_of_rows(
        table,
        open_ones,
        tr("A value of {header} that Rootprint does not know is taken as alive", header=quoted(header)),
        warnings,
    )
    listed = (
        each
        for each in zip(column.texts, states, rows.tolist(), strict=True)
        if each[0] in unknown or folded(each[0]) in given
    )
    return [Unsure("--status", text, count, STATES[state or "alive"]) for text, state, count in listed if count][
        :MOST_CODES
    ]


def _census_of_rows(table: Table, index: int) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """Each row's census, as its year if it has one, and its day. Both rise with time."""
    column = table.column(index)
    dates = read_dates(column.texts, None, [])
    numbers = [int(found[0]) if (found := re.search(r"\d{1,9}", text)) else 0 for text in column.texts]
    census = [when.year or number for when, number in zip(dates, numbers, strict=True)]
    days = [each * 10_000 + when.month * 100 + when.day for each, when in zip(census, dates, strict=True)]
    return np.array(census)[column.codes], np.array(days)[column.codes]


def drop_earlier_censuses(
    table: Table, columns: Columns, names: Names, choices: Choices, reasons: Reasons, warnings: list[str]
) -> None:
    """A tree that is missing from its plot's latest census is gone, if most of its neighbours were measured again."""
    roles, wanted = columns.roles, choices.text("--census")
    if (index := roles["census"]) is None or wanted == ALL:
        return
    (census, day), live, cells = _census_of_rows(table, index), ~reasons.given, table.column(index)
    listed = [str(each) for each in np.unique(census[live & (census > 0)])]
    if wanted not in (None, "latest"):
        if wanted not in listed:
            raise InputError(unknown_name(str(wanted), [*listed, "latest", ALL]), "--census")
        reasons.add(census != int(str(wanted)), tr("of another census, {cell}", cell=CELL), cells)
        live = ~reasons.given
    plot = table.column(roles["plot"]).codes
    rows = pd.DataFrame({"plot": plot, "census": census, "day": day, "name": names.codes})[live]
    earlier = rows["census"] < rows.groupby("plot")["census"].transform("max")
    tagged = ~table.column(roles["tree"]).matches(BLANK)[live]
    rows["tree"] = combined(*(table.column(roles[role]) for role in ("plot", "tree", "stem")))[0][live]
    again = (rows["day"] < rows.groupby("tree")["day"].transform("max")) & tagged
    if again.any() and (rows[tagged].groupby("tree")["name"].nunique() == 1).mean() > 0.7:
        old = again | (earlier & (again.groupby([rows["plot"], rows["census"]]).transform("mean") >= 0.5))
    elif not earlier.any() or len(listed) > MOST_CENSUSES:
        return
    elif wanted or mentions(table.headers[index], ("census", "sensus", "round", "visit")):
        old = earlier
    else:
        by_census = pd.crosstab(rows["name"], rows["census"])
        if by_census.iloc[:, -2:].min(axis=1).sum() < 0.7 * by_census.iloc[:, -2:].sum().max():
            return
        raise Question(
            tr(
                "The same species come again under each {header}. Are these the same trees, measured again?",
                header=quoted(table.headers[index]),
            ),
            [choice(tr("Yes: count those of {census}", census=each), "--census", each) for each in listed[::-1][:8]]
            + [choice(tr("No: count them all"), "--census", ALL)],
        )
    reasons.add(np.isin(np.arange(len(table)), rows.index[old]), tr("of an earlier census, {cell}", cell=CELL), cells)
    warnings.append(tr("The file has repeat censuses. Each tree is counted once, as it was last measured."))
