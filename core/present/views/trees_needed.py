"""Trees needed for a footprint: one sentence and one chart, by measured stands or by AFoCO's table but never both."""

from collections.abc import Mapping, Sequence

from ...reference.countries import country_names
from ...text import digits
from ...text.language import Labels, marked, tr
from ...trees.climate import CLIMATE_WORDS
from ...trees.local import ORIGINS
from ...trees.needed import LIFETIME, MEASURED, RANKS, UNSTATED, ByStands, Option, TreeCounter
from ...trees.species import Species, resolve
from ...trees.stand import MANGROVE, Curve, site_range
from ..chart import GREEN, GREY, OLIVE, PALE_GREEN, Chart, Series
from ..drawing import Drawing
from ..finding import Finding, years_text
from . import land
from .forest import forest

MOST_AT_FIRST = 6
SCIENTIFIC_NAME = marked("Scientific name")
CARE = marked(
    "The fastest tree is not the best for wildlife or water. Do not plant on natural grassland or peat, "
    "and plant mangroves only on tidal coasts."
)
NOTES = Labels(
    {
        MEASURED: "* Too few plantations of this tree were measured, so it borrows its climate's curve.",
        LIFETIME: "* AFoCO borrowed this figure from a related species.",
        UNSTATED: "* AFoCO borrowed this figure from a related species.",
    }
)
TABLE_NOTES = Labels(
    {
        LIFETIME: "AFoCO prints no period; these rows match about 60 years of growth.",
        UNSTATED: "AFoCO does not say over how many years, so do not rank these against its Korean forest standards.",
    }
)


def _basis(curve: Curve) -> str:
    """What stands behind a curve, as it follows a species' name and a colon."""
    if curve.climate == MANGROVE:
        return tr("too few plots were measured, so this is FAO's default for mangroves, with an assumed range.")
    if curve.borrowed:
        text = marked(
            "too few of its plantations were measured, so it borrows the {climate} curve, from {sites} "
            "sites. Many of those grow fast timber trees; a slow tree will hold less."
        )
    elif curve.sites_in_climate == curve.sites:
        text = marked("from {sites} measured sites of its genus, {genus}, all in a {climate} climate.")
    else:
        text = marked("from {sites} measured sites of its genus, {genus}, with {count} of them in a {climate} climate.")
    sites, count = digits.whole(curve.sites), digits.whole(curve.sites_in_climate)
    return tr(text, sites=sites, count=count, genus=curve.genus, climate=CLIMATE_WORDS[curve.climate])


def evidence(species: Species, curve: Curve) -> str:
    """What stands behind a species' curve."""
    return f"{digits.capitalised(species.common)}: {_basis(curve)}"


def sentence(counter: TreeCounter, kg_co2e: float) -> str:
    """The one answer, such as `About 60 teak seedlings on 480 m², grown for 20 years`."""
    species, trees = counter.lead.common, counter.lead.trees_for(kg_co2e)
    if not trees:
        return tr("No trees are needed yet")
    if isinstance(counter, ByStands):
        return digits.counted(
            trees,
            "About {count} {species} seedling on {area}, grown for {years}",
            "About {count} {species} seedlings on {area}, grown for {years}",
            species=species,
            area=land.area(counter.land_m2(trees), counter.sheet.country),
            years=years_text(counter.plant.years),
        )
    if counter.lead.group == LIFETIME:
        return digits.counted(
            trees,
            "About {count} {species} tree, grown for some 60 years, by AFoCO's table",
            "About {count} {species} trees, grown for some 60 years, by AFoCO's table",
            species=species,
        )
    return digits.counted(
        trees,
        "About {count} {species} tree, by AFoCO's table",
        "About {count} {species} trees, by AFoCO's table",
        species=species,
    )


def land_line(counter: TreeCounter, kg_co2e: float) -> str:
    if not isinstance(counter, ByStands) or not kg_co2e:
        return ""
    m2 = counter.land_m2(counter.lead.trees_for(kg_co2e))
    return tr("That land is {size}.", size=land.pictured(m2, counter.sheet.country))


def sureness(counter: TreeCounter, kg_co2e: float) -> str:
    """The answer's range, and what stands behind it."""
    lead = counter.lead
    if lead.curve is None:
        return tr("AFoCO's table gives no range and no land.") + f" {TABLE_NOTES[lead.group]}"
    most, fewest = (lead.trees_for(kg_co2e / times) for times in site_range())
    ends = tr(
        "On 9 sites in 10 it would take between {fewest} and {most} seedlings. Seedlings that die are allowed for.",
        fewest=digits.whole(fewest),
        most=digits.whole(most),
    )
    return f"{ends} {evidence(resolve(lead.name), lead.curve)}"


def other_way(counter: TreeCounter) -> str:
    """The line that offers the other way of counting, and says why it differs."""
    if isinstance(counter, ByStands):
        return tr("AFoCO's table gives other numbers, since it has one figure a tree over mixed or unstated periods.")
    return tr("Measured plantations give other numbers, since they grow every species for the same years, with losses.")


def _label(option: Option) -> str:
    origin = f" ({ORIGINS[option.origin]})" if option.origin else ""
    return f"{digits.capitalised(option.common)}{origin}{' *' if option.borrowed else ''}"


def _about(options: Sequence[Option]) -> dict[str, Sequence[object]]:
    if options[0].group == MEASURED:
        return {
            marked("kg CO₂ for each seedling"): [digits.number(1 / each.trees_per_kg.value) for each in options],
            marked("Basis"): [_basis(each.curve) for each in options if each.curve],
        }
    return {
        marked("Countries"): [", ".join(country_names()[code] for code in each.countries) for each in options],
        marked("Figure borrowed at"): [each.stands_in and RANKS[each.stands_in] for each in options],
        marked("Trees per kg"): [digits.exact(each.trees_per_kg.value) for each in options],
    }


def _chart(counter: TreeCounter, options: Sequence[Option], totals: Mapping[str, float], brief: bool = False) -> Chart:
    group = options[0].group
    title = {
        MEASURED: tr("Seedlings to plant, grown for {years}", years=years_text(counter.plant.years)),
        LIFETIME: tr("By AFoCO's table: Korean forest standards, about 60 years"),
        UNSTATED: tr("By AFoCO's table: its other species"),
    }[group]
    colour = OLIVE if group == UNSTATED else GREEN
    tones = [colour if each is counter.lead or group == UNSTATED else PALE_GREEN for each in options]
    *earlier, last = ((name, [each.trees_for(kg) for each in options]) for name, kg in totals.items())
    series = [*(Series(*each, GREY, dashed=True) for each in earlier), Series(*last, colour, tones)]
    notes = [TABLE_NOTES.get(group, ""), NOTES[group] if any(each.borrowed for each in options) else ""]
    labels, note = [_label(each) for each in options], " ".join(filter(None, notes))
    if brief:
        labels, note = [digits.capitalised(each.common) for each in options], ""
    extra = {SCIENTIFIC_NAME: [each.name for each in options], **({} if brief else _about(options))}
    return Chart("bars", title, labels, series, tr("trees"), tr("Species"), note=note, extra=extra)


def charts(counter: TreeCounter, totals: Mapping[str, float], everything: bool = False) -> list[Chart]:
    """A chart for each group of species, the lead's first, with a series for each of one or two footprints.

    Species keep their listed order, native ones first: the fastest should not head the list for being fastest.
    """
    options = counter.everything if everything else counter.local
    groups = dict.fromkeys([counter.lead.group, *(each.group for each in options)])
    return [_chart(counter, [each for each in options if each.group == group], totals) for group in groups]


def first_chart(counter: TreeCounter, totals: Mapping[str, float]) -> Chart:
    """The first few species that are counted as the lead is, with short names."""
    alike = [each for each in counter.local if each.group == counter.lead.group]
    first = (
        alike[:MOST_AT_FIRST] if counter.lead in alike[:MOST_AT_FIRST] else [*alike[: MOST_AT_FIRST - 1], counter.lead]
    )
    return _chart(counter, first, totals, brief=True)


def picture(counter: TreeCounter, totals: Mapping[str, float]) -> Drawing:
    """The forest for the first of the footprints, with what the last no longer needs faded."""
    kg = list(totals.values())
    trees, needed = counter.lead.trees_for(max(kg)), counter.lead.trees_for(kg[-1])
    return forest(resolve(counter.lead.name), trees, counter.land_m2(trees), counter.sheet.country, needed)


def finding(counter: TreeCounter, totals: Mapping[str, float]) -> Finding:
    """The answer for the last of the footprints, over the chart of them all."""
    kg, chart = list(totals.values())[-1], charts(counter, totals)[0]
    text = " ".join(filter(None, (land_line(counter, kg), TABLE_NOTES.get(counter.lead.group, ""), tr(CARE))))
    drawing = picture(counter, totals) if isinstance(counter, ByStands) and kg > 0 else None
    notes = [sureness(counter, kg), chart.note, other_way(counter)]
    return Finding(
        sentence(counter, kg), charts=[first_chart(counter, totals)], text=text, drawing=drawing, notes=notes
    )
