"""The unit of each amount: from the file where it says, and otherwise from the user, fuel by fuel."""

import re
from collections.abc import Sequence

import numpy as np

from ...methods.fuels import UNIT_NAMES, UNITS, fuel
from ...reference import factors
from ...text.digits import listed, number
from ...text.errors import InputError, quoted, unknown_name
from ...text.language import Labels, tr
from ...text.names import folded
from ..cells.fuel_names import SOME_GAS, fuel_label
from ..cells.words import lookup, mentions, not_a_quantity, unit_in, vocabulary, without_unit
from ..choices import NONE, Choice, Question, choices_of
from ..reading import CELL, Mask
from .amounts import Cells, Codes, fuel_meant, which_fuel
from .headings import title_cells

# Units that are counted as a thousand of another.
THOUSANDS = {"GWh": "MWh", "TJ": "GJ"}
# A cell's unit is one of UNITS or THOUSANDS, or one of the last five.
UNIT_CODES = [*UNITS, *THOUSANDS, "none", "gallons", "tons", "containers", "other"]
NO_UNIT, BARE_GALLONS, TONS, CONTAINERS, UNKNOWN_UNIT = range(UNIT_CODES.index("none"), len(UNIT_CODES))
GALLONS = ("us_gal", "imp_gal")
UNIT_LABELS = Labels({**UNIT_NAMES.english, "L": "Litres", "t": "Tonnes"})
# What each kind of fuel is usually bought in, commonest first.
USUAL = {
    "liquids": ("L", *GALLONS, "kL", "m3", "kg", "t"),
    "electricity": ("kWh", "MWh", "GJ", "MJ"),
    "natural_gas": ("m3", "kWh", "therm", "MJ", "GJ", "MMBtu", "CCF", "MCF", "Dth", "kBtu", "kg", "MWh"),
    "lpg": ("kg", "L", *GALLONS, "t", "m3_gas", "m3", "lb", "kL"),
    "refrigerants": ("kg", "lb", "g", "t"),
    "solids": ("kg", "t", "lb", "short_ton", "m3"),
}
SIZES = np.array([UNITS[key].size if key in UNITS else np.nan for key in UNIT_CODES])
_PACK = re.compile(r"(\d+(?:[.,]\d+)?) ?-?(kg|lbs?|l|litres?|liters?|กก|ลิตร)(?![a-z])", re.IGNORECASE)


def unit_meant(text: str) -> str:
    """The unit in a user's answer."""
    known = [*UNITS, *THOUSANDS]
    if (name := text if text in known else lookup("units").get(folded(text))) not in known:
        raise InputError(unknown_name(text, known), "--unit")
    return str(name)


def of_dimension(units: Codes, dimension: str) -> Mask:
    keys = (THOUSANDS.get(key, key) for key in UNIT_CODES)
    found: Mask = np.array([key in UNITS and UNITS[key].dimension == dimension for key in keys])[units]
    return found


def _code(text: str) -> int:
    if not folded(text) or folded(text) in map(folded, vocabulary()["pieces"]):
        return NO_UNIT
    known = lookup("units").get(folded(text))
    if not known and not not_a_quantity(text):
        known = (
            "containers"
            if _PACK.search(text)
            else lookup("units").get(folded(re.sub(r"\(.*\)|/(month|year|yr)", "", text)))
        )
    return UNIT_CODES.index(known or "other")


def _beside_name(name: str) -> int:
    return (
        UNIT_CODES.index(unit_in(name) or "none") if not _PACK.search(name) and name != without_unit(name) else NO_UNIT
    )


def _in_titles(titles: Sequence[str]) -> set[str]:
    """TJ, or a unit that cannot be counted, may be initials or the like, unless the title calls it the unit."""
    found = ((title, unit_in(title)) for title in titles if not not_a_quantity(title))
    labels = vocabulary()["roles"]["unit"]["has"]
    return {unit for title, unit in found if unit and (unit not in ("TJ", "other") or mentions(title, labels))}


def stated_units(cells: Cells) -> Codes:
    """From the cell itself, else its row, its header, its fuel's name or the file's title."""
    table, amounts = cells.table, cells.layout.amounts
    units: Codes = cells.gathered([each.units.map(_code, int) for each in cells.numbers])
    for place, each in enumerate(amounts):
        cells.drop(
            (cells.column == place) & (units == UNKNOWN_UNIT),
            tr("{cell} is not a number", cell=CELL),
            table.column(each.index),
        )
    titled = _in_titles(title_cells(table))
    for fallback in (
        table.column(cells.layout.roles["unit"]).map(_code, int)[cells.row],
        np.array([UNIT_CODES.index(each.unit or "none") for each in amounts])[cells.column],
        np.array([_beside_name(name) for name in cells.names])[cells.name],
        UNIT_CODES.index(titled.pop()) if len(titled) == 1 and not cells.choices.text("--unit") else NO_UNIT,
    ):
        units = np.where(units == NO_UNIT, fallback, units)
    return units


def _family(key: str) -> str:
    if key in USUAL:
        return key
    if fuel(key).kind == "refrigerant":
        return "refrigerants"
    return "liquids" if "volume" in fuel(key).dimensions and key not in ("wood", "industrial_waste") else "solids"


def _which_unit(text: str, fuels: Sequence[str], offered: Sequence[str]) -> Question:
    return Question(
        text, (Choice(UNIT_LABELS[unit], tuple(("--unit", f"{key}={unit}") for key in fuels)) for unit in offered)
    )


def _name_the_gas(cells: Cells, units: Codes) -> None:
    if SOME_GAS not in cells.fuels:
        return
    gas = cells.live & (cells.fuel == cells.fuels.index(SOME_GAS))
    gallons = np.isin(units, [BARE_GALLONS, *map(UNIT_CODES.index, GALLONS)])
    piped = of_dimension(units, "energy") | np.isin(
        units, [UNIT_CODES.index(key) for key in ("m3", "ft3", "CCF", "MCF")]
    )
    for key, where in (
        ("petrol", gallons),
        ("natural_gas", piped),
        ("lpg", of_dimension(units, "mass") | (units == CONTAINERS)),
    ):
        cells.warn(gas & where, tr("“Gas” is taken as {fuel}, from its unit", fuel=fuel(key).name))
        cells.set_fuel(gas & where, key)
        gas &= ~where
    if gas.any():
        name = cells.names[cells.name[gas.argmax()]]
        raise which_fuel(tr("Which fuel is {name}?", name=quoted(name)), name, ("natural_gas", "lpg", "petrol"))


def _open_containers(cells: Cells, units: Codes) -> None:
    """Cylinders and drums become what they hold. "LPG 12 kg" with no unit is a count of cylinders."""
    unit_column, headers = cells.table.column(cells.layout.roles["unit"]), cells.table.headers
    for texts, codes, counts in (
        (unit_column.texts, unit_column.codes[cells.row], [CONTAINERS]),
        ([headers[each.index] for each in cells.layout.amounts], cells.column, [CONTAINERS]),
        (cells.names, cells.name, [CONTAINERS, NO_UNIT]),
    ):
        for code, found in enumerate(map(_PACK.search, texts)):
            if found and (here := cells.live & (codes == code) & np.isin(units, counts)).any():
                cells.value[here] *= float(found[1].replace(",", "."))
                units[here] = _code(found[2])
                cells.warn(here, tr("Quantities are taken as containers of {size}", size=found[0]))
    if (unsized := cells.live & (units == CONTAINERS) & cells.by_fuel("lpg".__eq__)).any():
        if (size := cells.choices.positive("--cylinder-kg")) is None:
            sizes = {f"{kg:g}": f"{number(kg)} kg" for kg in factors.table("fuels.cylinder_kg")}
            raise Question(tr("How many kg of LPG does one cylinder hold?"), choices_of("--cylinder-kg", sizes))
        cells.value[unsized] *= size
        units[unsized] = UNIT_CODES.index("kg")
    cells.drop(units == CONTAINERS, tr("the size of the containers is not given"))


def _given_by_fuel(cells: Cells) -> dict[str, str]:
    spelt = {folded(name): meant for name, meant in zip(cells.names, cells.meant, strict=True)}
    given = cells.choices.pairs("--unit", only=False).items()
    return {spelt.get(folded(name)) or fuel_meant(name): unit_meant(unit) for name, unit in given}


def _fill_missing(cells: Cells, units: Codes, live: Mask, for_all: str | None) -> None:
    """One unit for the whole file reaches only the fuels that are bought in it."""
    lacking = [cells.fuels[code] for code in dict.fromkeys(cells.fuel[live & (units == NO_UNIT)].tolist())]
    families = {_family(key) for key in lacking}
    counted_in = THOUSANDS.get(str(for_all), for_all)
    fitting = {each for each in families if counted_in in USUAL[each] or (for_all and len(families) == 1)}
    if fitting != families and len(fitting) > 1:
        fitting.discard("natural_gas")  # Each fuel has its own unit here, and gas is sold in a dozen.
    reached = [key for key in lacking if _family(key) in fitting]
    if len({_family(key) for key in reached}) > 1:
        cells.warnings.append(
            tr(
                "One unit, {unit}, is used for {fuels}.",
                unit=for_all if for_all in THOUSANDS else UNIT_NAMES[str(for_all)],
                fuels=", ".join(map(fuel_label, reached)),
            )
        )
    for key in lacking:
        here = cells.fuel == cells.fuels.index(key)
        if key in reached:
            units[here & (units == NO_UNIT)] = UNIT_CODES.index(str(for_all))
        elif (live & here & (units != NO_UNIT)).any():
            cells.drop(live & here & (units == NO_UNIT), tr("no unit is given; choose the unit for rows without one"))
        else:
            alike = [each for each in lacking if _family(each) == _family(key)]
            names = listed(map(fuel_label, alike[:3]))
            raise _which_unit(
                tr("The file gives no unit for {fuels}. Which unit is it in?", fuels=names), alike, USUAL[_family(key)]
            )


def _ask_of_lpg(cells: Cells, units: Codes, live: Mask, given: str | None) -> None:
    cubic = live & cells.by_fuel("lpg".__eq__) & (units == UNIT_CODES.index("m3"))
    if given == "m3_gas":
        units[cubic] = UNIT_CODES.index(given)
    elif not given and cubic.any() and np.median(cells.value[cubic]) >= factors.factor("fuels.lpg.likely_vapour").value:
        raise Question(
            tr(
                "These cubic metres of LPG look like gas through a meter. As liquid they weigh over 250 times as much. "
                "Which are they?"
            ),
            choices_of("--unit", {"m3_gas": tr("Gas, through a meter"), "m3": tr("Liquid, in a tank")}, "lpg"),
        )


def settle_units(cells: Cells, units: Codes) -> None:
    """Afterwards every amount that is live, and not zero, has a unit that its fuel can be counted in."""
    whole = cells.choices.alone("--unit")
    for_all = unit_meant(whole) if whole else None
    _name_the_gas(cells, units)
    _open_containers(cells, units)
    by_fuel, live = _given_by_fuel(cells), cells.live & (cells.value != 0)
    has_gallons = (units == BARE_GALLONS).any()
    if for_all and not has_gallons and not np.isin(units[live], (NO_UNIT, UNIT_CODES.index(for_all))).any():
        cells.warnings.append(tr("The file gives its own units, so your choice of a unit is not used."))
    for key, unit in by_fuel.items():
        if key != NONE:
            open_ones = [NO_UNIT, *([BARE_GALLONS] if unit in GALLONS else [])]
            units[cells.by_fuel(key.__eq__) & np.isin(units, open_ones)] = UNIT_CODES.index(unit)
    if (bare := live & (units == BARE_GALLONS)).any():
        gallon = next((each for each in map(unit_meant, cells.choices.all_alone("--unit")) if each in GALLONS), None)
        if gallon is None:
            row = cells.table.row_numbers[cells.row[bare.argmax()]]
            asked = tr(
                "Row {row} is in “gallons”, which could be US or imperial, a fifth larger. Which unit is it?", row=row
            )
            raise Question(asked, choices_of("--unit", {each: UNIT_NAMES[each] for each in GALLONS}))
        units[bare] = UNIT_CODES.index(gallon)
    cells.warn(live & (units == TONS), tr("“Tons” are taken as metric tonnes of 1,000 kg"))
    units[units == TONS] = UNIT_CODES.index("t")
    _fill_missing(cells, units, live, None if has_gallons and for_all in GALLONS else for_all)
    for large, small in THOUSANDS.items():
        here = units == UNIT_CODES.index(large)
        cells.value[here] *= 1000
        units[here] = UNIT_CODES.index(small)
    _ask_of_lpg(cells, units, live, by_fuel.get("lpg") or (for_all if for_all in ("m3", "m3_gas") else None))
    own = cells.table.column(cells.layout.roles["unit"])
    cells.drop(
        live & (units == UNKNOWN_UNIT) & ~own.matches("^$")[cells.row], tr("unknown unit {cell}", cell=CELL), own
    )
    cells.drop(live & (units == UNKNOWN_UNIT), tr("the header's unit is not one that Rootprint counts"))
    sunlight = cells.by_name(
        lambda name: folded(without_unit(name)) in ("solar", "โซลาร์") and folded(name) not in cells.mapped
    )
    cells.drop(
        sunlight & of_dimension(units, "energy"), tr("“solar” in energy units is taken for solar power, not diesel")
    )
    live &= cells.live
    for pair in np.unique(cells.fuel[live] * len(UNIT_CODES) + units[live]).tolist():
        code, unit = divmod(pair, len(UNIT_CODES))
        named, key = fuel(cells.fuels[code]), UNIT_CODES[unit]
        if key not in named.units:
            reason = tr("{fuel} cannot be counted in {unit}", fuel=named.name, unit=UNIT_NAMES[key])
            cells.drop(live & (cells.fuel == code) & (units == unit), reason)
