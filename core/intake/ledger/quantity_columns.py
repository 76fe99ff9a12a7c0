"""Which of a ledger's columns hold the amounts used, and what to ask when that is not clear."""

import re
from dataclasses import replace

from ...text.digits import listed
from ...text.errors import InputError, quoted, unknown_name
from ...text.language import Labels, marked, tr
from ...text.names import folded
from ..cells.fuel_names import fuel_mentioned
from ..cells.words import (
    READING_RANK,
    is_reading,
    is_total,
    lookup,
    mentions,
    not_a_quantity,
    role_rank,
    unit_in,
    vocabulary,
    without_unit,
    words,
)
from ..choices import Choice, Choices
from ..tables.header_rows import counts_up
from ..tables.roles import several_columns, which_column
from ..tables.table import Table, number_columns
from .headings import (
    Amounts,
    fuel_heading,
    header_mark,
)

Found = dict[str, list[int]]
NAMED_RANK, VAGUE_RANK = 150, 100
# A column of one of these units, with no fuel named, is of this fuel.
FUEL_BY_UNIT = dict.fromkeys(("kWh", "MWh", "GWh"), "electricity") | dict.fromkeys(("therm", "Dth"), "natural_gas")
# What a table may hold in place of amounts used.
HELD = Labels({"money": "money", "emissions": "emissions", "factors": "factors", "other measures": "other measures"})


def meter_pairs(table: Table, amounts: list[Amounts], choices: Choices) -> list[Amounts]:
    """Join each column of current readings to the previous ones beside it."""
    if choices.text("--readings") == "use":
        return amounts
    meters, numbers = vocabulary()["meters"], number_columns(table)

    def side(index: int) -> str | None:
        header = table.headers[index]
        sides = (key for key in ("previous", "current") if mentions(header, meters[key]))
        bare = folded(without_unit(header)) in lookup("meters")
        return next(sides, None) if index in numbers and (is_reading(header) or bare) else None

    before, after = ([index for index in numbers if side(index) == key] for key in ("previous", "current"))
    pairs = dict(zip(after, before, strict=True)) if len(before) == len(after) else {}
    unit = next(filter(None, (unit_in(table.headers[index]) for index in (*after, *before))), None)
    if len(pairs) == 1 and all(each.index in (*before, *after) for each in amounts):
        amounts = [replace(amounts[0], index=after[0]) if amounts else Amounts(after[0], unit)]
    return [
        replace(
            each, reading=each.index in pairs or is_reading(table.headers[each.index]), previous=pairs.get(each.index)
        )
        for each in amounts
        if each.index not in pairs.values()
    ]


def per_fuel(table: Table, fuels: list[int], taken: set[int | None], warnings: list[str]) -> list[Amounts]:
    """A column with a unit and an unknown name is kept, so that it is reported and can be mapped."""
    headers, columns = table.headers, list[Amounts]()
    for index in range(len(headers)):
        header = headers[index]
        if index in taken or (index not in fuels and (not header or is_total(header) or not_a_quantity(header))):
            continue
        if index in fuels or unit_in(header):
            name, when = fuel_heading(header) or (header, Amounts(index).when)
            columns.append(Amounts(index, unit_in(header), name, when))
        elif index in number_columns(table):
            warnings.append(
                tr("The column {header} names no fuel that Rootprint knows, and is not counted.", header=quoted(header))
            )

    def repeats(own: Amounts, other: Amounts) -> str | None:
        """The warning, if one column only repeats the other."""
        if fuel_mentioned(own.fuel or "") != fuel_mentioned(other.fuel or "") or own.when != other.when or own is other:
            return None
        if (
            is_total(headers[own.index])
            and not is_total(headers[other.index])
            and not header_mark(headers[other.index])
        ):
            return marked("The column {header} is taken to total {other_header}, and is not counted.")
        if is_reading(headers[own.index]) and not is_reading(headers[other.index]):
            return marked("The column {header} is taken to be the meter for {other_header}, and is not counted.")
        alike = folded(without_unit(own.fuel or "")) == folded(without_unit(other.fuel or ""))
        if alike and own.unit != other.unit and other.index < own.index:
            return marked(
                "The column {header} is taken to repeat, in another unit, {other_header}, and is not counted."
            )
        return None

    kept = []
    for own in columns:
        if repeated := next(((text, other.fuel) for other in columns if (text := repeats(own, other))), None):
            warnings.append(tr(repeated[0], header=quoted(headers[own.index]), other_header=quoted(repeated[1])))
        else:
            kept.append(own)
    return kept


def _might_be_quantities(table: Table, roles: dict[str, int | None]) -> list[int]:
    def is_code(index: int) -> bool:
        return bool(re.search(r"(?i)(^|[^a-z])(id|no|code|number|zip|번호|ลำดับ|#)\.?$", table.headers[index]))

    def is_incidental(index: int) -> bool:
        """The weather, a position, or row numbers with no header."""
        if header := table.headers[index]:
            return mentions(header, vocabulary()["surroundings"]) and not role_rank(header, "quantity")
        return counts_up(table.sample(index)) or counts_up(table.sample(index)[1:])

    numbers = number_columns(table, [index for role, index in roles.items() if role != "site"])
    return [i for i in numbers if not (not_a_quantity(table.headers[i]) or is_code(i) or is_incidental(i))]


def _families(table: Table, indices: list[int]) -> list[list[int]]:
    """Some of the columns, of one unit, whose headers start with the same word, or two signs if it has no spaces."""
    found: dict[tuple[str, str | None], list[int]] = {}
    for index in indices:
        header = table.headers[index]
        start = "".join(words(header)[:1]) if header[:1].isascii() else header[:2]
        found.setdefault((start, unit_in(header)), []).append(index)
    return [each for (start, unit), each in found.items() if start and unit and 1 < len(each) < len(indices)]


def _which_quantity(table: Table, text: str, indices: list[int]) -> InputError:
    """Columns of one unit may be meters or buildings, and so may all be added up."""
    parts = [index for index in indices if not is_total(table.headers[index])]
    alike = len(parts) > 1 and len({unit_in(table.headers[index]) for index in parts}) == 1
    sums = [(tr("All of them, added up"), parts)] if alike else []
    sums += [(" + ".join(map(table.column_name, each)), each) for each in _families(table, parts)]
    added = (Choice(label, tuple(("--add", table.reference(index)) for index in each)) for label, each in sums)
    return which_column(table, text, "quantity", indices, *added)


def _no_quantities(table: Table, roles: dict[str, int | None]) -> InputError:
    if free := _might_be_quantities(table, roles):
        return _which_quantity(table, tr("No column of quantities was found. Which is it?"), free)
    held = dict.fromkeys(filter(None, (not_a_quantity(table.headers[index]) for index in number_columns(table))))
    if not held:
        return InputError(tr("This table holds no numbers, and no column of amounts used, such as litres or kWh."))
    contents = listed(HELD[each] for each in held)
    return InputError(
        tr("This table holds {contents}, and no column of amounts used, such as litres or kWh.", contents=contents)
    )


def _added(table: Table, choices: Choices) -> list[int]:
    indices = {table.reference(index): index for index in range(len(table.headers))}
    wanted = [value for option, value in choices.answers if option == "--add"]
    if unknown := [each for each in wanted if each not in indices]:
        raise InputError(unknown_name(unknown[0], indices), "--add")
    return list(dict.fromkeys(indices[each] for each in wanted))


def _bare_totals() -> set[str]:
    """Headers that say "total" and no more. Indonesian "jumlah" is also any amount."""
    return {folded(word) for word in vocabulary()["totals"] if word not in (*vocabulary()["statistics"], "jumlah")}


def per_bill(
    table: Table, found: Found, roles: dict[str, int | None], choices: Choices, warnings: list[str]
) -> list[Amounts]:
    headers = table.headers
    if added := _added(table, choices):
        return meter_pairs(
            table, [Amounts(i, unit_in(headers[i]), site=without_unit(headers[i]) or None) for i in added], choices
        )
    best = found.get("quantity", [])
    if "quantity" not in choices.columns:
        rivals = [
            index for index in _might_be_quantities(table, roles) if role_rank(headers[index], "quantity") > VAGUE_RANK
        ]
        marked = [index for index in rivals if header_mark(headers[index])]
        if marked and len(marked) < len(rivals):
            warnings += [
                tr(
                    "The column {header} is not counted: {reason}.",
                    header=quoted(headers[i]),
                    reason=header_mark(headers[i]),
                )
                for i in marked
            ]
            rivals = [index for index in rivals if index not in marked]
            top = max(role_rank(headers[index], "quantity") for index in rivals)
            best = [index for index in rivals if role_rank(headers[index], "quantity") == top]
        by_unit = {FUEL_BY_UNIT.get(unit_in(headers[index]) or "") for index in best}
        if roles["fuel"] is None and len(best) == len(by_unit) > 1 and None not in by_unit:
            return [Amounts(index, unit_in(headers[index])) for index in best]
        if best and role_rank(headers[best[0]], "quantity") < READING_RANK and meter_pairs(table, [], choices):
            best = []
        if len(best) == 1 and folded(headers[best[0]]) in _bare_totals():  # It may be part of a grand total.
            wider = (i for i in _might_be_quantities(table, roles) if folded(headers[i]) in _bare_totals())
            best = sorted({*best, *wider})
        others = [
            headers[i]
            for i in rivals
            if i not in best and unit_in(headers[i]) in {unit_in(headers[j]) for j in best} - {None}
        ]
        if len(best) == 1 and others and not is_total(headers[best[0]]) and not any(map(is_reading, others)):
            warnings.append(
                tr(
                    "Only {header} is counted, and not {other_headers}.",
                    header=quoted(headers[best[0]]),
                    other_headers=", ".join(map(quoted, others[:5])),
                )
            )
    amounts = meter_pairs(table, [Amounts(index, unit_in(headers[index])) for index in best], choices)
    if len(amounts) > 1:
        raise _which_quantity(table, several_columns(table, "quantity", best[:8]), best)
    if not amounts:
        raise _no_quantities(table, roles)
    return amounts
