"""Everything in `factors/`, as rows that can be searched. Kinds and headings are `marked` English, for `tr`."""

from dataclasses import dataclass

from ...reference import factors
from ...text.digits import exact, styled
from ...text.language import Labels, marked, per_language, tr
from ...trees.species import catalogue
from ...worksheet.terms import STATUSES
from ..finding import span

CLIMATES = Labels(
    {
        "temperate": "Temperate",
        "mangrove": "Mangrove",
        "tropical": "Tropical",
        "tropical_africa": "Tropical (Africa)",
        "tropical_america": "Tropical (America)",
    }
)


@dataclass(frozen=True)
class Item:
    cells: dict[str, str]
    searchable: str


def _item(cells: dict[str, str]) -> Item:
    return Item(cells, " ".join(cells.values()).casefold().replace("₂", "2"))


def _factor(topic: str, each: factors.Factor) -> dict[str, str]:
    ends = "" if each.low is None or each.high is None else span(exact(each.low), exact(each.high))
    about = {
        marked("Status"): STATUSES[each.status],
        marked("Source"): each.reference,
        marked("Year"): str(each.year),
        marked("Range"): ends,
        marked("Note"): each.note,
    }
    return {
        marked("Factor"): each.label,
        marked("Value"): styled(each.value, ".10g"),
        marked("Unit"): each.unit,
        **about,
        marked("Id"): each.id,
        marked("Topic"): topic,
    }


@per_language()
def _everything() -> dict[str, list[Item]]:
    files = sorted(map(factors.factor_file, factors.file_names()), key=lambda file: not file.faults)
    rows = {
        marked("Formulas"): [
            {
                marked("Topic"): file.title,
                marked("Title"): each.title,
                marked("Text"): each.formula,
                marked("More"): each.note,
                marked("Source"): each.reference,
            }
            for file in files
            for each in file.formulas
        ],
        marked("Factors"): [_factor(file.title, each) for file in files for each in file.factors.values()],
        marked("Known faults"): [
            {
                marked("Topic"): file.title,
                marked("Title"): each.title,
                marked("Text"): each.text,
                marked("More"): each.correction and tr("Current: {correction}", correction=each.correction),
                marked("Source"): each.reference,
            }
            for file in files
            for each in file.faults.values()
        ],
        marked("Species"): [
            {
                marked("Species"): tr(each.name),
                marked("Other names"): ", ".join(each.names),
                marked("Family"): each.family,
            }
            | {marked("Climate"): CLIMATES[each.climate]}
            | {marked("Wood density (g/cm³)"): exact(factors.factor(each.wood).value) if each.genus else ""}
            for each in catalogue().values()
        ],
        marked("Sources"): [
            {marked("Source"): each.short, marked("Publication"): each.citation, marked("Licence"): each.licence}
            for each in factors.sources().values()
        ],
    }
    return {kind: [_item(cells) for cells in listed] for kind, listed in rows.items()}


def search(query: str) -> dict[str, list[dict[str, str]]]:
    """The rows of each kind that hold every word of the query."""
    words = query.casefold().replace("₂", "2").split()
    return {
        kind: [item.cells for item in items if all(word in item.searchable for word in words)]
        if words
        else [item.cells for item in items]
        for kind, items in _everything().items()
    }
