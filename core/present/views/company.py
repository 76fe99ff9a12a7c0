"""A company's footprint by fuel, gas, site, year and month."""

from collections import defaultdict
from itertools import groupby

from ...methods.fuels import UNITS, fuel
from ...methods.scope1 import GASES, Entry
from ...scenarios.result import Result
from ...text import dates, digits
from ...text.language import Labels, marked, tr
from ...worksheet.declaration import CO2E
from ...worksheet.sheet import Line
from ...worksheet.terms import Step, walk
from ..chart import CATEGORY_COLOURS, Chart, Series, by_heading, ranked_bars
from ..finding import share_title

GROUPINGS = Labels({"fuel": "Fuel", "month": "Month", "gas": "Gas", "site": "Site", "year": "Year"})
NO_SITE, NO_YEAR, NO_MONTH = marked("No site given"), marked("No year given"), marked("No month given")


def _parts(line: Line, by: str) -> list[tuple[str, float]]:
    """Where a line belongs, with the share of it that belongs there."""
    entry: Entry = line.tags["entry"]
    if by == "month" and entry.months and (whole := sum(entry.months)):
        year = f"{entry.year}-" if entry.year else ""
        return [(f"{year}{month:02}", used / whole) for month, used in enumerate(entry.months, 1)]
    if by == "fuel":
        return [(fuel(entry.fuel).name, 1)]
    if by == "gas":
        return [(tr("Grid mix") if line.target == "electricity" else line.tags["gas"], 1)]
    given, missing = {"site": (entry.site, NO_SITE), "year": (entry.year, NO_YEAR), "month": (None, NO_MONTH)}[by]
    return [(str(given or tr(missing)), 1)]


def by_category(result: Result, by: str) -> dict[str, dict[str, float]]:
    """kg CO2e in the total, by group and then category. Years and months are in order."""
    sums: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for line in result.lines:
        if line.target in result.method.categories and line.value:
            for name, share in _parts(line, by):
                sums[name][line.target] += line.value * share
    return dict(sorted(sums.items()) if by in ("year", "month") else sums)


def totals(result: Result, by: str) -> dict[str, float]:
    return {name: sum(parts.values()) for name, parts in by_category(result, by).items()}


def yearly_change(result: Result) -> dict[str, float]:
    """Each year's change on the year before, as a share."""
    years = totals(result, "year")
    pairs = ((year, years.get(str(int(year) - 1))) for year in years if year != tr(NO_YEAR))
    return {year: years[year] / before - 1 for year, before in pairs if before}


def _stage(step: Step) -> str:
    """`energy`, a gas's symbol, or `fuel`."""
    return "energy" if step.unit == "MJ" else step.label if step.label in GASES.values() else "fuel"


def steps(result: Result) -> dict[str, list[object]]:
    """For each entry, every step from the amount used to tonnes, as columns."""
    stages = {"fuel": tr("Fuel (kg)"), "energy": tr("Energy (MJ)"), **{gas: f"{gas} (kg)" for gas in GASES.values()}}
    units = {key: unit.label for key, unit in UNITS.items()}
    rows = []
    for _, grouped in groupby(result.lines, lambda line: id(line.tags["entry"])):
        lines = list(grouped)
        entry: Entry = lines[0].tags["entry"]
        sums: dict[str, float] = defaultdict(float)
        for step in dict.fromkeys(step for line in lines for step in walk(line.expr) if isinstance(step, Step)):
            sums[_stage(step)] += step.value
        amount = f"{digits.exact(entry.quantity or sum(entry.months or ()))} {units[entry.unit]}"
        tonnes = sum(line.value for line in lines if line.target in result.method.categories) / digits.KG_PER_TONNE
        rows.append((entry.label, amount, *(sums[stage] or None for stage in stages), tonnes))
    headings = (tr("Entry"), tr("Amount"), *stages.values(), tr("In the total (t CO₂e)"))
    return by_heading(zip(headings, map(list, zip(*rows, strict=True)), strict=False))


def _month_label(key: str, with_year: bool) -> str:
    year, _, month = key.rpartition("-")
    return dates.month(int(month), int(year) if year and with_year else None) if month.isdecimal() else key


def _months_with_use(result: Result, year: str) -> int:
    return sum(1 for key, kg in totals(result, "month").items() if key.startswith(f"{year}-") and kg)


def _over_time(result: Result, by: str) -> Chart:
    sums = by_category(result, by)
    note = ""
    if by == "month" and tr(NO_MONTH) in sums and len(sums) > 1:
        undated = sum(sums.pop(tr(NO_MONTH)).values())
        note = tr("{mass} has no month, and is not in this chart.", mass=digits.mass(undated))
    one_year = len({key[:-2] for key in sums}) == 1
    labels = [_month_label(key, with_year=not one_year) if by == "month" else key for key in sums]
    series = [
        Series(label, [parts.get(name, 0) for parts in sums.values()], CATEGORY_COLOURS[name])
        for name, label in result.method.categories.items()
        if result.categories[name]
    ]
    extra = {}
    title = tr("Nothing to count yet")
    if sums:
        peak, parts = max(zip(labels, sums.values(), strict=True), key=lambda each: sum(each[1].values()))
        title = tr(
            "The highest month is {peak}, at {mass}" if by == "month" else "The highest year is {peak}, at {mass}",
            peak=peak,
            mass=digits.mass(sum(parts.values())),
        )
        if list(sums) in ([tr(NO_MONTH)], [tr(NO_YEAR)]):
            title = tr("No entry has a month" if by == "month" else "No entry has a year")
    if by == "year" and (changes := yearly_change(result)):
        year, change = list(changes.items())[-1]
        title = tr(
            "{year} is {percent} above {year_before}" if change > 0 else "{year} is {percent} below {year_before}",
            year=year,
            percent=digits.percent(abs(change)),
            year_before=int(year) - 1,
        )
        shown = [digits.styled(changes[key], "+.1%") if key in changes else "" for key in sums]
        extra = {marked("Change on the year before"): shown}
        now, before = _months_with_use(result, year), _months_with_use(result, str(int(year) - 1))
        if now != before:
            note = digits.counted(
                now,
                "{year} has use in {count} month, against {before} the year before.",
                "{year} has use in {count} months, against {before} the year before.",
                year=year,
                before=before,
            )
    chart = Chart("columns", title, labels, series, CO2E, GROUPINGS[by], stacked=True, note=note, extra=extra)
    return chart.in_tonnes_if_large()


def chart(result: Result, by: str) -> Chart:
    if by in ("month", "year"):
        return _over_time(result, by)
    rows = [
        (name, sum(parts.values()), CATEGORY_COLOURS[max(parts, key=lambda category: parts[category])])
        for name, parts in by_category(result, by).items()
    ]
    return ranked_bars(share_title(rows), rows, CO2E, GROUPINGS[by])
