"""Where a ledger keeps its amounts: a row per bill, periods across, or a column per fuel."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...text.errors import InputError
from ...text.language import tr
from ...text.names import folded
from ..cells.dates import other_words, period_header, readings
from ..cells.fuel_names import fuel_in, fuel_mentioned
from ..cells.words import (
    lookup,
    mentions,
    not_a_quantity,
    role_rank,
    unit_in,
    vocabulary,
)
from ..choices import Choices
from ..tables.roles import Kind, assign, fullest, only
from ..tables.table import Table, is_number, number_columns, text_columns
from .headings import (
    MONTHS_IN_A_YEAR,
    Amounts,
    dated,
    fuel_heading,
    periods,
    title_cells,
    under_something_else,
)
from .periods import RANGE
from .quantity_columns import HELD, NAMED_RANK, VAGUE_RANK, Found, meter_pairs, per_bill, per_fuel


@dataclass(frozen=True)
class Layout:
    description: str
    amounts: list[Amounts]
    roles: dict[str, int | None]

    @property
    def used(self) -> set[int]:
        columns = (*self.roles.values(), *(index for each in self.amounts for index in (each.index, each.previous)))
        return {index for index in columns if index is not None}


def _enough(headers: Sequence[str], found: Found) -> bool:
    if sum(map(is_number, headers)) > 1 and not periods(headers):
        return False
    if any(re.fullmatch(r"\d+\.\d+", header) and period_header(header) is None for header in headers):
        return False  # A row of data, though its date and some decimals could be periods.
    if "quantity" in found and not found.keys().isdisjoint(("fuel", "date", "start", "end", "year")):
        return True
    if {"fuel", "unit"} <= found.keys():
        return True
    if len(periods(headers)) >= (1 if "fuel" in found else 3):
        return "fuel" in found or not any(fuel_in(header) for header in headers if header)
    return any(map(fuel_heading, headers)) and not any(re.fullmatch(r"[\d.,/ -]+", header) for header in headers)


LEDGER = Kind("fuel ledger", ("quantity", "unit", "fuel", "year", "start", "end", "date", "site", "invoice"), _enough)


def is_date(text: str) -> bool:
    """Not a bare number, which is more likely a count or a code, nor a name with a month in it."""
    text = re.split(RANGE, text)[0]
    plain = not re.fullmatch(r"[\d.,]{1,7}|\d+", text) and not other_words(text)
    return plain and any(when.month for when in readings(text).values())


def _is_unit(text: str) -> bool:
    return folded(text) in lookup("units") or (len(text) < 25 and unit_in(text) == "containers")


def _holds_dates(table: Table, index: int) -> bool:
    return table.share(index, lambda text: any(when.month and when.year for when in readings(text).values())) > 0.5


def _roles_by_content(table: Table, choices: Choices, found: Found, amounts: set[int], wide: bool) -> None:
    """Settle from the cells what the headers leave open or get wrong."""
    headers = table.headers

    def look_for(role: str, recognised: Callable[[str], object], share: float) -> bool:
        taken = amounts | {index for other, indices in found.items() if other != role for index in indices}
        if role == "fuel":  # A row's fuel may stand where its site was expected.
            taken -= {index for index in found.get("site", ()) if table.share(index, fuel_in) > 0.5}
        if (index := table.best_by_content(taken, recognised, share)) is not None and role not in choices.columns:
            found[role] = [index]
        return index is not None or role in choices.columns

    def keep(role: str, fits: Callable[[int], bool]) -> None:
        if role not in choices.columns:
            found[role] = [index for index in found.get(role, ()) if fits(index)]

    if not wide:
        own = found.get("fuel", [])
        named = len(own) == 1 and role_rank(headers[own[0]], "fuel") > NAMED_RANK
        if not (named and table.share(own[0], fuel_mentioned)):
            seen = look_for("fuel", fuel_mentioned, 0.3) or look_for("fuel", fuel_in, 0)
            mapped = set(map(folded, choices.pairs("--fuel", only=False)))
            if not (seen or named or look_for("fuel", lambda cell: folded(cell) in mapped, 0)):
                keep(
                    "fuel", lambda index: role_rank(headers[index], "fuel") == NAMED_RANK and bool(table.sample(index))
                )
        keep(
            "fuel",
            lambda index: (
                index not in number_columns(table) or (named and not table.share(index, lambda cell: "." in cell))
            ),
        )
        keep("site", lambda index: index not in found.get("fuel", ()))
    counts = [index for index in found.get("unit", ()) if index in number_columns(table)]
    if not amounts and not found.get("quantity") and "unit" not in choices.columns:
        found["quantity"] = counts  # Bills call kilowatt-hours and litres "units".
    keep("quantity", lambda index: table.share(index, is_number) > 0 or len(found["quantity"]) == 1)
    stated = all(unit_in(headers[index]) for index in [*amounts] or found.get("quantity", []))
    keep(
        "unit",
        lambda index: index not in counts and not stated and not not_a_quantity(" ".join(table.sample(index)[:1])),
    )
    if not look_for("unit", _is_unit, 0 if stated or found["unit"] else 0.3) and len(found["unit"]) > 1:
        found["unit"] = []
    measured = [i for i, header in enumerate(headers) if unit_in(header) and role_rank(header, "quantity") >= 200]
    if not (amounts or found["unit"] or stated or "quantity" in choices.columns) and measured:
        found["quantity"] = measured
    for role in ("start", "end"):
        keep(role, lambda index: _holds_dates(table, index))
    if not (found.get("start") and found.get("end")):
        ends = found.pop("end", []) + found.pop("start", [])
        found["date"] = found.get("date") or ends
    found["date"] = sorted(found.get("date", ()), key=lambda index: -table.share(index, readings))[:1]
    if not (found.get("end") or any(table.share(index, readings) for index in found["date"])):
        look_for("date", is_date, 0.45)


def _refuse_other_tables(table: Table, layout: Layout, choices: Choices) -> None:
    """A table whose title speaks of costs, emissions or factors, and whose headers do not say otherwise."""
    headers = [table.headers[each.index] for each in layout.amounts]
    if (
        choices.columns.get("quantity")
        or choices.text("--unit")
        or any(role_rank(each, "quantity") > VAGUE_RANK for each in headers)
    ):
        return
    currency = [header for header in table.headers if mentions(header, ("currency", "mata uang", "통화", "สกุลเงิน"))]
    titles = [*title_cells(table)[-4:], *(["cost"] if currency else [])]
    if any(mentions(title, vocabulary()["roles"]["quantity"]["has"]) and not not_a_quantity(title) for title in titles):
        return
    labels = table.column(layout.roles["fuel"]).texts[:200]
    has_units = layout.roles["unit"] is not None or any(unit_in(each) for each in (*headers, *labels))
    for title in titles:
        kind = not_a_quantity(title)
        mixed = mentions(title, vocabulary()["roles"]["quantity"]["has"])
        monthly = layout.amounts[0].when.month or layout.roles["date"] is not None
        if not mixed and ((kind == "factors" and not monthly) or (kind in ("money", "emissions") and not has_units)):
            raise InputError(
                tr(
                    "This table seems to hold {contents}, and not amounts used. If it does hold amounts, choose their "
                    "unit.",
                    contents=HELD[kind],
                )
            )


def _periods_across(amounts: list[Amounts]) -> str:
    if amounts[0].when.day and len(amounts) > MONTHS_IN_A_YEAR:
        return tr("Laid out with days across.")
    return tr("Laid out with months across.") if amounts[0].when.month else tr("Laid out with periods across.")


def find_layout(table: Table, choices: Choices, warnings: list[str]) -> Layout:
    headers, found = table.headers, assign(table, LEDGER, choices)
    named = {index for role in choices.columns for index in found.get(role, ())}
    free = [index for index in range(len(headers)) if index not in named and not under_something_else(table, index)]
    mapped = choices.pairs("--fuel", only=False)
    fuels = [
        i for i in free if (headers[i] in mapped or fuel_heading(headers[i])) and table.share(i, str.isalpha) < 0.9
    ]
    across = {index: when for index, when in periods(headers).items() if index in free and index not in fuels}
    if len(across) == 1 and across.keys() <= set(text_columns(table)):
        across = {}  # The table's period, in the corner over its rows' labels.
    for role in found.keys() - choices.columns.keys():
        found[role] = [index for index in found[role] if index not in across and index not in fuels]
    found = {role: indices for role, indices in found.items() if indices}
    chosen = bool(choices.columns.get("quantity") or choices.text("--add"))
    by_period = bool(across) and not chosen and (len(across) > 1 or "quantity" not in found)
    fuel_named = "quantity" in found and any(
        table.share(index, fuel_mentioned) > 0.5 for index in found.get("fuel", ())
    )
    by_fuel = bool(fuels) and not (by_period or fuel_named or chosen or choices.columns.get("fuel"))
    if by_fuel or by_period:
        found.pop("quantity", None)
    _roles_by_content(table, choices, found, set(fuels if by_fuel else across if by_period else ()), by_fuel)
    found = {role: indices for role, indices in found.items() if indices and not (by_fuel and role == "fuel")}
    roles = {role: fullest(table, found, role) for role in LEDGER.roles[1:]}
    table.mark(roles)
    roles |= {role: only(table, found, role) for role in ("fuel", "unit")}
    if by_fuel:
        amounts = meter_pairs(table, per_fuel(table, fuels, set(roles.values()), warnings), choices)
        layout = Layout(tr("Laid out with a column per fuel."), amounts, roles)
    elif by_period:
        amounts = [Amounts(index, unit_in(headers[index]), when=when) for index, when in dated(table, across).items()]
        layout = Layout(_periods_across(amounts), amounts, roles)
    else:
        amounts = per_bill(table, found, roles, choices, warnings)
        layout = Layout(tr("Laid out with a row per bill."), amounts, roles | {"quantity": amounts[0].index})
    for each in layout.amounts:
        table.mark({"reading" if each.reading else "quantity": each.index, "previous_reading": each.previous})
    _refuse_other_tables(table, layout, choices)
    return layout
