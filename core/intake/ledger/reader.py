"""A fuel ledger, read into the company method's entries."""

from collections import Counter
from typing import Any

import numpy as np
import pandas as pd

from ...methods.fuels import fuel
from ...methods.scope1 import LONGEST_SITE, can_be_gross
from ...scenarios.calculate import calculate
from ...scenarios.result import Result
from ...text import digits
from ...text.catalogues import ENGLISH
from ...text.digits import counted
from ...text.language import Labels, speaking, tr
from ...text.names import folded
from ...worksheet.fields import as_text
from ..asking import Reader
from ..cells.dates import period_header
from ..cells.fuel_names import fuel_label
from ..choices import DATE_ORDERS, NONE, Choices, choice, only_current
from ..reading import Mask, Reading, screen, unused_columns
from ..tables.number_columns import read_numbers
from ..tables.table import Table
from .amounts import Cells, Codes
from .entries import Bucket, entries
from .headings import title_cells, years_in
from .layout import LEDGER, Layout, find_layout
from .marks import Marks
from .meters import read_meters
from .periods import row_dates, split_by_month
from .repeats import drop_duplicates, drop_energy_repeats, grouped, identities
from .totals import Totals
from .units import UNIT_CODES, of_dimension, settle_units, stated_units

MOST_SITES = 300
# Stored in the scenario as a site's name, and so the same in every language.
OTHER_SITES = "Other sites"
GAS_ENERGY = Labels({"gross": "Gross, as most bills give it", "net": "Net"})
METER_WORDS = ("meter", "mpan", "mprn", "account", "pelanggan", "계량기", "고객번호", "มิเตอร์")


def _sites(cells: Cells) -> tuple[Codes, Codes, list[str]]:
    """Each amount's own site, its code among those that are kept, and their names. Case does not matter."""
    column, added = cells.table.column(cells.layout.roles["site"]), [each.site or "" for each in cells.layout.amounts]
    by_header = any(added) and cells.layout.roles["site"] is None
    texts, codes = (added, cells.column) if by_header else (column.texts, column.codes[cells.row])
    spelt: dict[str, str] = {}
    names = [spelt.setdefault((name := as_text(text, LONGEST_SITE)).casefold(), name) for text in texts]
    rows: Counter[str] = Counter()
    for name, count in zip(names, np.bincount(codes, minlength=len(names)).tolist(), strict=True):
        rows[name] += count
    kept = {name: code for code, (name, _) in enumerate(rows.most_common(MOST_SITES))}
    if len(rows) > MOST_SITES:
        cells.warnings.append(
            tr(
                "Of {count} sites, all but the {most} with most rows are summed as “{other_sites}”.",
                count=digits.whole(len(rows)),
                most=MOST_SITES,
                other_sites=OTHER_SITES,
            )
        )
    other = kept.setdefault(OTHER_SITES, len(kept))
    own = pd.factorize(np.array(names, object))[0][codes]
    return own, np.array([kept.get(name, other) for name in names])[codes], list(kept)


def _from_title(cells: Cells, used: pd.DataFrame) -> list[str]:
    """Give undated amounts the title's year, if it names just one and the months do not run past December."""
    titles, reasons = title_cells(cells.table), cells.reasons
    years, months = years_in(" ".join(titles)), [each.when.month for each in cells.layout.amounts]
    one_year = sorted(months) in (months, months[::-1]) and not reasons.header_repeats
    named = {when.month for title in titles for word in title.split() if (when := period_header(word)) and when.month}
    if cells.layout.amounts[0].when.day and len(named) == 1 and not used["month"].any():
        used["month"] = named.pop()
    if len(years) != 1 or not one_year or used["year"].any():
        return []
    used["year"] = year = years.pop()
    return [tr("The year {year} is from the title.", year=year)]


def _repeats_header(table: Table, layout: Layout) -> Mask:
    """Rows whose first amount is its own header, which for a year or a date reads as a number."""
    index = layout.amounts[0].index
    column, header = table.column(index), table.headers[index]
    return column.map(header.__eq__, bool) if header[:1].isdigit() else np.zeros(len(table), bool)


def _ask_for_current(cells: Cells, used: pd.DataFrame) -> None:
    lacking = [fuel(cells.fuels[code]) for code in used["fuel"].unique() if not fuel(cells.fuels[code]).published]
    if lacking and not cells.choices.current:
        first = lacking[0]
        other = choice(tr("Leave out {fuel}", fuel=first.name), "--fuel", f"{first.id}={NONE}")
        if first.parts:
            other = choice(
                tr("Count it as {fuel}", fuel=fuel(first.parts[0]).name), "--fuel", f"{first.id}={first.parts[0]}"
            )
        raise only_current(first.name, other)


def _warn(cells: Cells, used: pd.DataFrame) -> None:
    table, roles = cells.table, cells.layout.roles
    if credits := used.loc[used["amount"] < 0, "row"].unique().tolist():
        first = table.row_numbers[min(credits)]
        cells.warnings.append(
            counted(
                len(credits),
                "{count} row has a negative quantity (the first is row {row}), netted off as credit notes.",
                "{count} rows have a negative quantity (the first is row {row}), netted off as credit notes.",
                row=first,
            )
        )
    undated = used.loc[used["year"] + used["month"] == 0, "row"].unique()
    if len(undated) and (roles["date"] is not None or roles["end"] is not None):
        cells.warnings.append(
            counted(
                len(undated),
                "{count} row has no readable date (the first is row {row}): counted in the total, but in no month.",
                "{count} rows have no readable date (the first is row {row}): counted in the total, but in no month.",
                row=table.row_numbers[undated.min()],
            )
        )


def _fuels_read(cells: Cells) -> list[str]:
    """The names that were taken for a fuel of another name, both in English and in the reader's language."""
    pairs = [(cells.names[code], cells.meant[code]) for code in np.unique(cells.name[cells.live])[:50].tolist()]
    with speaking(ENGLISH):
        english = {key: fuel_label(key) for _, key in pairs}
    renamed = [
        tr("{name} as {fuel}", name=name, fuel=fuel_label(key))
        for name, key in pairs
        if folded(name) not in (folded(english[key]), folded(fuel_label(key)))
    ]
    return [tr("Fuels read: {fuels}.", fuels="; ".join(renamed[:12]))] if renamed else []


def read_ledger(table: Table, choices: Choices) -> Reading:
    warnings: list[str] = []
    layout = find_layout(table, choices, warnings)
    numbers = read_numbers(table, [each.index for each in layout.amounts], choices.decimal, warnings)
    dates = row_dates(table, layout.roles, choices.one("--date-order", DATE_ORDERS), warnings)
    no_number = np.all([np.isnan(each.values) for each in numbers], axis=0)
    reasons = screen(table, LEDGER, choices, no_number | _repeats_header(table, layout))
    cells = Cells(table, layout, numbers, choices, reasons, warnings)
    units, (site, kept_site, site_names) = stated_units(cells), _sites(cells)
    totals = Totals(cells, units, dates, site)
    cells.drop_unknown()

    def told_apart(*words: str) -> list[Any]:
        columns = (table.column(index) for index in identities(table, layout, *words))
        # Another meter's readings are not this one's number.
        return [each.codes[cells.row] for each in columns if not (words and each.matches(r"^\d+[.,]\d+$").any())]

    bill = grouped([cells.fuel, site, dates.codes[cells.row], cells.column, *told_apart()])
    Marks(cells).apply(bill, ~(of_dimension(units, "volume") | of_dimension(units, "energy")))
    drop_duplicates(cells, bill, dates)
    spelling = pd.factorize(np.array([folded(name) for name in cells.names], object))[0][cells.name]
    own_column = cells.column * (not any(any(each.when) for each in layout.amounts))
    span, spans, of_readings = read_meters(
        cells, grouped([spelling, site, own_column, *told_apart(*METER_WORDS)]), dates
    )
    settle_units(cells, units)
    drop_energy_repeats(cells, units, grouped([site, span]), np.array([any(end) for _, end in spans])[span])
    reasons.add(~cells.rows_of(cells.live), tr("no quantity is given"))

    live = cells.live & (cells.value != 0)
    about = {
        "row": cells.row,
        "fuel": cells.fuel,
        "unit": units,
        "site": kept_site,
        "span": span,
        "amount": cells.value,
    }
    used = split_by_month(pd.DataFrame({key: each[live] for key, each in about.items()}), spans)
    _ask_for_current(cells, used)
    from_title = _from_title(cells, used)
    _warn(cells, used)
    sums = used.groupby(["fuel", "unit", "site", "year", "month"], sort=False)["amount"].sum().reset_index()
    buckets = [
        Bucket(cells.fuels[f], UNIT_CODES[u], site_names[s], *rest)
        for f, u, s, *rest in zip(*(sums[key].tolist() for key in sums), strict=True)
    ]
    gross = choices.one("--gas-energy", GAS_ENERGY) != "net"
    if gross and not choices.text("--gas-energy") and any(can_be_gross(each.fuel, each.unit) for each in buckets):
        warnings.append(tr("Natural gas energy is taken as gross, as most bills give it. Say so if yours is net."))
    check, verdict = totals.check(units, of_readings)
    split = [tr("Billing periods are split by days across their months.")] if (used["share"] < 1).any() else []
    return Reading(
        "scope1",
        table,
        {"entries": entries(buckets, gross, warnings)},
        cells.rows_of(cells.live),
        reasons,
        {role: table.reference(index) for role, index in layout.roles.items() if index is not None},
        [
            table.description,
            layout.description,
            *from_title,
            *split,
            *_fuels_read(cells),
            *unused_columns(table, table.marks),
            *verdict,
        ],
        list(dict.fromkeys(warnings)),
        lambda result: _details(result, len(table), used, cells.fuels, site_names, gross),
        cells.unsure,
        check,
    )


def _details(
    result: Result, rows: int, used: pd.DataFrame, fuels: list[str], sites: list[str], gross: bool
) -> dict[str, Any]:
    """Each row's emissions, with its site, fuel and date where it has just one."""
    plain = {key: value for key, value in result.scenario.plain().items() if key != "actions"}
    per_unit = np.zeros((len(fuels) + 1, len(UNIT_CODES)))
    for f, u in used[["fuel", "unit"]].drop_duplicates().to_numpy().tolist():
        one = {"entries": entries([Bucket(fuels[f], UNIT_CODES[u], "", 0, 0, 1)], gross, [])}
        per_unit[f, u] = calculate(plain | {"inputs": one}).headline.value
    by_row = used.assign(kg=used["amount"] * per_unit[used["fuel"], used["unit"]]).groupby("row")
    keys = ["site", "fuel", "unit", "year", "month"]
    low, high = by_row[keys].min(), by_row[keys].max()
    single = low.where(low == high).reindex(range(rows))
    sums = by_row[["amount", "kg"]].sum().reindex(range(rows))
    names = {"site": sites, "fuel": fuels, "unit": UNIT_CODES}
    return {
        **{key: pd.Categorical.from_codes(single[key].fillna(-1).astype(int), pd.Index(names[key])) for key in names},
        "quantity": sums["amount"].where(single["fuel"].notna() & single["unit"].notna()),
        **{key: single[key].where(single[key] > 0).astype("Int64") for key in ("year", "month")},
        "kg_co2e": sums["kg"],
    }


READER = Reader(LEDGER, read_ledger)
