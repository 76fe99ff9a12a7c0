"""Several results side by side."""

from collections.abc import Mapping
from typing import Literal

from ...scenarios.result import Result
from ...text import digits
from ...text.language import marked, tr, tr_as
from ...trees.needed import Option, TreeCounter
from ...trees.species import resolve
from ...whatif.comparison import cautions, differences
from ...worksheet.declaration import CATEGORIES, CO2E
from ..chart import CATEGORY_COLOURS, GREEN, PALETTE, Chart, Series, ranked_bars
from ..finding import Finding, Stat, years_text
from . import trees_needed

Named = Mapping[str, Result]
MOST_DIFFERENCES_NAMED = 6


def as_shown(results: Named) -> Named:
    """Examples go by their names in the reader's language, unless one would take another scenario's."""
    shown = {tr_as("example", name): result for name, result in results.items()}
    return shown if len(shown) == len(results) else results


def footprints(results: Named) -> dict[str, Result]:
    return {name: result for name, result in results.items() if result.method.categories}


def _title(results: Named) -> str:
    values = {name: result.headline.value for name, result in results.items()}
    low, high = min(values, key=values.__getitem__), max(values, key=values.__getitem__)
    if values[low] == values[high]:
        total = results[low].headline_text
        return tr("All come to {total}" if len(values) > 1 else "{name} comes to {total}", name=low, total=total)
    less = digits.percent(abs(values[low] / values[high] - 1) if values[high] else 1)
    return tr("“{lowest}” is {percent} less than “{highest}”", lowest=low, percent=less, highest=high)


def _used(results: Named) -> list[str]:
    return [name for name in CATEGORIES if any(result.categories.get(name) for result in results.values())]


def totals(results: Named) -> list[Chart]:
    """Footprints stacked by category, then one chart for each other kind of result."""
    charts = []
    if prints := footprints(results):
        series = [
            Series(CATEGORIES[name], [each.categories.get(name) for each in prints.values()], CATEGORY_COLOURS[name])
            for name in _used(prints)
        ] or [Series(tr("Emissions"), [0] * len(prints))]
        charts.append(
            Chart("bars", _title(prints), list(prints), series, CO2E, tr("Scenario"), True).in_tonnes_if_large()
        )
    for measure in dict.fromkeys(each.headline_measure for name, each in results.items() if name not in prints):
        alike = {name: each for name, each in results.items() if each.headline_measure == measure}
        rows = [(name, each.headline.value, GREEN) for name, each in alike.items()]
        charts.append(
            ranked_bars(f"{measure.label}: {_title(alike)}", rows, measure.unit, tr("Scenario"), measure.label)
        )
    return charts


def by_category(prints: Named) -> Chart:
    def gap(name: str) -> float:
        values = [each.categories.get(name, 0) for each in prints.values()]
        return max(values) - min(values)

    used = sorted(_used(prints), key=lambda name: -gap(name))
    series = [
        Series(label, [each.categories.get(name) for name in used], colour)
        for (label, each), colour in zip(prints.items(), PALETTE, strict=False)
    ]
    title = (
        tr("The widest gap: {category}, {mass}", category=CATEGORIES[used[0]], mass=digits.mass(gap(used[0])))
        if used
        else tr("Nothing to count yet")
    )
    kind: Literal["bars", "columns"] = "bars" if len(used) * len(prints) <= 16 else "columns"
    return Chart(kind, title, [CATEGORIES[name] for name in used], series, CO2E, tr("Category")).in_tonnes_if_large()


def tree_counter(prints: Named) -> TreeCounter:
    """One way of counting for all: that of the first scenario with current factors, or else of the first."""
    return next((each for each in prints.values() if each.sheet.current), next(iter(prints.values()))).tree_counter


def trees(prints: Named, counter: TreeCounter, option: Option) -> Chart:
    rows = [(name, option.trees_for(each.headline.value), GREEN) for name, each in prints.items()]
    fewest, most = min(row[1] for row in rows), max(row[1] for row in rows)
    if option.curve:
        title = marked("They need {fewest} to {most} {species} seedlings, grown for {years}")
        note = trees_needed.evidence(resolve(option.name), option.curve)
    else:
        title = marked("They need {fewest} to {most} {species} trees, by AFoCO's table")
        note = trees_needed.TABLE_NOTES[option.group]
    years = years_text(counter.plant.years)
    title = tr(title, fewest=digits.whole(fewest), most=digits.whole(most), species=option.common, years=years)
    return ranked_bars(title, rows, tr("trees"), tr("Scenario"), tr("Trees"), note)


def findings(results: Named) -> list[Finding]:
    stats = [Stat(name, each.headline_text, each.period) for name, each in results.items()]
    title = digits.counted(len(results), "{count} scenario, side by side", "{count} scenarios, side by side")
    found = [Finding(title, stats, text=" ".join(cautions(results))), *map(Finding.of, totals(results)[:2])]
    if prints := footprints(results):
        counter = tree_counter(prints)
        charts = (by_category(prints), trees(prints, counter, counter.lead))
        found += [Finding.of(chart) for chart in charts if chart.labels]
    differing = differences(results)
    first, *others = results
    changes = [
        Stat(
            name,
            digits.counted(
                sum(row[index] != row[0] for row in differing.values()), "{count} change", "{count} changes"
            ),
            tr("against {scenario}", scenario=first),
        )
        for index, name in enumerate(others, 1)
    ]
    named = "; ".join(list(differing)[:MOST_DIFFERENCES_NAMED])
    if rest := len(list(differing)[MOST_DIFFERENCES_NAMED:]):
        named = tr("{names} and {count} more", names=named, count=digits.whole(rest))
    title = digits.counted(len(differing), "{count} input differs", "{count} inputs differ")
    return [*found, Finding(title, changes or stats, text=named)]
