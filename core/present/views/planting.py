"""A planting through the years."""

from itertools import groupby

from ...methods.planting import Course, Planting
from ...scenarios.calculate import calculate
from ...scenarios.result import Result
from ...text import digits
from ...text.language import marked, tr, tr_as
from ...trees.allometry import recorded
from ...trees.species import resolve
from ..chart import GREEN, OLIVE, RED, Chart, Series, Zone, label_text, ranked_bars
from ..finding import OF_THE_UPTAKE, Finding, Stat, range_90, share_title, span, stat, trees_text, years_text
from . import land
from .forest import forest
from .trees_needed import CARE, evidence

MOST_SPECIES_NAMED = 3
SPACINGS = (1250, 2500, 5000)


def _plan(result: Result) -> Planting:
    assert isinstance(result.sheet.inputs, Planting)
    return result.sheet.inputs


def _stretches(course: Course) -> list[Zone]:
    runs = (
        list(years) for outside, years in groupby(range(len(course.years)), course.stretched.__getitem__) if outside
    )
    return [Zone(run[0], min(run[-1] + 1, len(course.years) - 1), tr("Stretched")) for run in runs]


def stored(result: Result) -> Chart:
    course: Course = result.sheet.detail
    low, high = course.low_kg_co2.tolist(), course.high_kg_co2.tolist()
    series = [Series(tr("CO₂ taken up"), course.removed_kg_co2.tolist(), GREEN, low=low, high=high)]
    if course.target_kg_co2e is not None:
        series.append(Series(tr("Footprint to match"), course.target_kg_co2e.tolist(), RED, dashed=True))
    zones = _stretches(course)
    note = tr("The 90% range is the equations' own; growth and survival are taken as given.")
    if course.curves:
        named = [evidence(*each) for each in list(course.curves.items())[:MOST_SPECIES_NAMED]]
        note = " ".join([tr("Nine measured plantations in ten lie inside the range."), *named])
    if zones:
        spans = digits.listed(span(label_text(zone.start), label_text(zone.end)) for zone in zones)
        stretched = tr("In years {spans} an equation is stretched beyond the sizes that it was fitted on.", spans=spans)
        note = f"{note} {stretched}"
    title = tr(
        "By year {year} the living trees have taken up {total}", year=_plan(result).years, total=result.headline_text
    )
    chart = Chart(
        "lines",
        title,
        course.years.tolist(),
        series,
        "kg CO₂",
        tr_as("since planting", "Year"),
        zones=zones,
        note=note,
        years=True,
    )
    return chart.in_tonnes_if_large()


def living(result: Result) -> Chart:
    course: Course = result.sheet.detail
    plan = _plan(result)
    title = tr(
        "{living} of {trees} trees are alive in year {year}",
        living=digits.whole(course.living[-1]),
        trees=digits.whole(plan.trees),
        year=plan.years,
    )
    return Chart(
        "lines",
        title,
        course.years.tolist(),
        [Series(tr("Trees"), course.living.tolist(), OLIVE)],
        tr("trees"),
        tr_as("since planting", "Year"),
        years=True,
    )


def by_spacing(result: Result) -> Chart | None:
    """One hectare of this stand at several spacings: the seedlings double each time, and the carbon soon does not."""
    plan = _plan(result)
    if not plan.is_stand:
        return None
    hectares = ({"trees": each, "trees_per_ha": each, "target_kg_co2e": None} for each in SPACINGS)
    held = [calculate(result.scenario.changed(inputs=plan.plain() | each)).headline.value for each in hectares]
    if not held[-2]:
        return None
    more = held[-1] / held[-2] - 1
    cost = plan.cost_per_tree
    return Chart(
        "bars",
        tr(
            "Twice the seedlings, {dense} instead of {sparse} on a hectare, give no more carbon"
            if more < 0.005
            else "Twice the seedlings, {dense} instead of {sparse} on a hectare, give {percent} more carbon",
            dense=digits.whole(SPACINGS[-1]),
            sparse=digits.whole(SPACINGS[-2]),
            percent=digits.percent(more),
        ),
        [digits.counted(each, "{count} seedling", "{count} seedlings") for each in SPACINGS],
        [Series(tr("CO₂ on one hectare"), held)],
        "kg CO₂",
        tr("Planted on a hectare"),
        note=tr(
            "Land holds the carbon, since trees compete for its light and water. Once enough survive to fill it, "
            "closer spacing adds only seedlings and cost. With too few, losses leave gaps."
        ),
        extra={} if cost is None else {marked("Cost"): [each * cost for each in SPACINGS]},
    ).in_tonnes_if_large()


def side_stats(result: Result) -> list[Stat]:
    m2, country = result.figures["area_ha"] * recorded("units.m2_per_hectare"), result.scenario.country
    return [Stat(tr("Land"), land.area(m2, country), land.pictured(m2, country))]


def _target(plan: Planting) -> str:
    mass = digits.mass(plan.target_kg_co2e or 0)
    return tr("{mass} a year", mass=mass) if plan.target_recurs else mass


def target_stats(result: Result) -> list[Stat]:
    plan, figures, stats = _plan(result), result.figures, []
    if plan.target_kg_co2e is not None:
        year, needed = figures.get("year_matched"), figures.get("trees_for_target")
        when = (
            tr("Year {year}", year=label_text(year)) if year else tr("Not within {years}", years=years_text(plan.years))
        )
        trees = tr("No number will") if needed is None else trees_text(needed)
        stats.append(Stat(tr("{target} is matched", target=_target(plan)), when))
        stats.append(Stat(tr("To match it by year {year}", year=plan.years), trees))
    if "cost_per_tonne" in figures:
        per_tonne, cost = (
            f"{digits.number(figures[key])} {plan.currency or ''}".strip() for key in ("cost_per_tonne", "cost")
        )
        stats.append(Stat(tr("Cost of a tonne of CO₂"), per_tonne, tr("{cost} in all", cost=cost)))
    return stats


def _matched(result: Result) -> str:
    plan, year = _plan(result), result.figures.get("year_matched")
    if year:
        return tr("A footprint of {target} is matched in year {year}", target=_target(plan), year=label_text(year))
    return tr(
        "A footprint of {target} is not matched within {years}", target=_target(plan), years=years_text(plan.years)
    )


def context(result: Result) -> str:
    plan, needed = _plan(result), result.figures.get("trees_for_target")
    if plan.target_kg_co2e is None:
        return ""
    if needed is None:
        return digits.ended(_matched(result))
    advice = tr("To match it by year {year}, plant {trees}.", year=plan.years, trees=trees_text(needed))
    return f"{digits.ended(_matched(result))} {advice}"


def _the_forest(result: Result) -> list[Finding]:
    plan, m2 = _plan(result), result.figures["area_ha"] * recorded("units.m2_per_hectare")
    if plan.setting != "forest" or not plan.trees:
        return [Finding.of(living(result))]
    country, first = result.scenario.country, resolve(plan.species or plan.mix[0].species)
    text = f"{land.that_is(m2, country)} {digits.ended(living(result).title)}"
    return [
        Finding(
            tr("They stand on {area}", area=land.area(m2, country)),
            drawing=forest(first, plan.trees, m2, country),
            text=text,
        )
    ]


def _over_time(result: Result) -> Finding:
    chart = stored(result)
    return Finding(tr("How the uptake builds, year by year"), charts=[chart], text=chart.note)


def findings(result: Result) -> list[Finding]:
    figures, plan = result.figures, _plan(result)
    ends = range_90(digits.mass(figures["removed_low_kg_co2"]), digits.mass(figures["removed_high_kg_co2"]))
    stats = [stat(result, "removed_kg_co2", ends), stat(result, "survivors"), *side_stats(result)]
    title = tr(
        "{trees} take up {total} in {years}",
        trees=trees_text(plan.trees),
        total=result.headline_text,
        years=years_text(plan.years),
    )
    beside = f"{tr('Removals stand beside a footprint. They are not subtracted from it.')} {tr(CARE)}"
    found = [Finding(title, stats, text=beside), *_the_forest(result), _over_time(result)]
    rows = [(line.tags["kind"], line.value, GREEN) for line in result.lines if line.target == "removed_kg_co2"]
    if len(rows) > 1:
        found.append(
            Finding.of(ranked_bars(share_title(rows, OF_THE_UPTAKE), rows, "kg CO₂", tr("Species"), tr("Taken up")))
        )
    if asked := target_stats(result):
        cost = tr("A tonne of CO₂ costs {cost}", cost=asked[0].value)
        found.append(Finding(cost if plan.target_kg_co2e is None else _matched(result), asked))
    return found
