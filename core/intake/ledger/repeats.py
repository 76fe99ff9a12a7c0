"""Amounts that a ledger gives twice: the same invoice again, or the same fuel again as energy."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...methods.fuels import fuel
from ...methods.scope1 import megajoules_in
from ...text.language import Labels, tr
from ..cells.words import mentions, role_rank, vocabulary
from ..choices import Choices
from ..reading import CELL, Mask
from ..tables.table import Table
from .amounts import Cells, Codes
from .layout import Layout
from .periods import Dates
from .units import SIZES, UNIT_CODES, of_dimension

DUPLICATES = Labels({"count": "Count them all", "skip": "Leave out every repeat"})
# Wide enough for gross against net, and for the file's own calorific values.
SAME_ENERGY = (0.8, 1.25)


def grouped(keys: Iterable[NDArray[Any]]) -> Codes:
    """A code for each distinct combination of some keys."""
    codes, span = np.zeros(1, np.int64), 1
    for key in keys:
        own = key if key.dtype.kind == "i" else pd.factorize(key, use_na_sentinel=False)[0]
        size = int(own.max(initial=0)) + 1
        if span * size > 2**62:
            codes, span = pd.factorize(codes)[0], len(codes)
        codes, span = codes * size + own, span * size
    return codes


def identities(table: Table, layout: Layout, *words: str) -> list[int]:
    """The columns that tell one meter, vehicle or purchase from another, or those of them with some words."""
    return [
        index
        for index, header in enumerate(table.headers)
        if index not in layout.used
        and mentions(header, words or vocabulary()["identities"])
        and not role_rank(header, "quantity")
    ]


def _chosen(choices: Choices) -> str | None:
    return choices.one("--duplicates", DUPLICATES)


def _seen_before(codes: Codes, among: Mask) -> Mask:
    again = np.zeros(len(codes), bool)
    again[among] = pd.Series(codes[among]).duplicated().to_numpy()
    return again


def drop_duplicates(cells: Cells, bill: Codes, dates: Dates) -> None:
    """Two equal fills on one day do happen. So a repeat is left out only with its invoice, its period or its time."""
    table, layout, chosen = cells.table, cells.layout, _chosen(cells.choices)
    if chosen == "count" or any(each.reading and each.previous is None for each in layout.amounts):
        return
    live, invoice = cells.live & (cells.value != 0), table.column(layout.roles["invoice"])
    numbered = ~invoice.matches(r"^(|-+|0|n/?a|none)$")[cells.row]
    alike = grouped([bill, cells.value, cells.name, table.column(layout.roles["unit"]).codes[cells.row]])
    if (repeated := _seen_before(alike, live)).any():
        invoices = grouped([alike, invoice.codes[cells.row]])
        cells.drop(
            _seen_before(invoices, live & numbered), tr("invoice {cell} is in an earlier row", cell=CELL), invoice
        )
        whole = grouped([cells.column, *(table.column(index).codes[cells.row] for index in range(len(table.cells)))])
        repeated = _seen_before(whole, live & cells.live)
        timed = [layout.roles["date"], *identities(table, layout, "time", "odometer")]
        exact = np.any(
            [table.column(index).matches(r"\d:\d\d" if index == timed[0] else r"\d") for index in timed], axis=0
        )
        cells.drop(
            repeated & ((exact | dates.has_period)[cells.row] | (chosen == "skip")), tr("the same as an earlier row")
        )
        if (dates.ends[:, 1] > 0).any():
            cells.warn(
                repeated,
                tr("A row is the same as an earlier one. Both are counted, since no invoice number says otherwise"),
            )
    if numbered.any():
        live &= cells.live & numbered
        again = _seen_before(grouped([invoice.codes[cells.row], cells.fuel, cells.value, cells.column]), live)
        if again.any() and _seen_before(grouped([invoice.codes[cells.row], cells.fuel]), live).sum() == again.sum():
            if chosen == "skip":
                cells.drop(again, tr("invoice {cell} is in an earlier row", cell=CELL), invoice)
            cells.warn(
                again, tr("An invoice's number and quantity come again with other details. Both rows are counted")
            )


def drop_energy_repeats(cells: Cells, units: Codes, place_and_time: Codes, dated: Mask) -> None:
    """Energy that equals the litres, or the dated kilograms, of the same fuel, place and time."""
    burned = cells.live & (cells.value > 0) & cells.by_fuel(lambda key: fuel(key).kind == "burned")
    energy = burned & of_dimension(units, "energy")
    bought = burned & (of_dimension(units, "volume") | (of_dimension(units, "mass") & dated))
    if _chosen(cells.choices) == "count" or not (energy.any() and bought.any()):
        return
    mj = cells.value * SIZES[units]
    for code, unit in set(zip(cells.fuel[bought].tolist(), units[bought].tolist(), strict=True)):
        here = bought & (cells.fuel == code) & (units == unit)
        mj[here] = cells.value[here] * megajoules_in(cells.fuels[code], UNIT_CODES[unit])
    group = pd.factorize(grouped([place_and_time, cells.fuel]))[0]
    as_bought = np.bincount(group[bought], mj[bought], group.max() + 1)
    for unit in np.unique(units[energy]):
        here = energy & (units == unit)
        given = np.bincount(group[here], mj[here], group.max() + 1)
        same = (given >= SAME_ENERGY[0] * as_bought) & (given <= SAME_ENERGY[1] * as_bought)
        cells.drop(here & same[group], tr("the energy of a fuel that another row already counts"))
        if dated.any():
            both = here & dated & (as_bought[group] > 0)
            cells.warn(
                both,
                tr(
                    "A fuel is given as energy and as an amount, for one place and time. They differ, so both are "
                    "counted"
                ),
            )
