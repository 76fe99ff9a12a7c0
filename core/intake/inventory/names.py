"""Each tree's name: from its species, with its genus if that stands apart, or else from its local name."""

import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...methods.urban_trees import LONGEST_NAME
from ...text.errors import InputError, quoted
from ...text.language import tr
from ...text.names import folded
from ...trees.species import UNNAMED, Species, resolve
from ...worksheet.fields import as_text
from ..choices import NONE, Choices
from ..reading import Mask, Unsure, combined
from ..tables.table import Table
from .size_cells import BLANK

MOST_UNKNOWN_NAMES = 500


@dataclass(frozen=True)
class Names:
    """Each row's code into the names as they are `written`, and into what each was `found` to be."""

    codes: NDArray[np.int64]
    written: list[str]
    found: list[Species]
    left_out: Mask

    def where(self, wanted: list[bool]) -> Mask:
        rows: Mask = np.array(wanted, bool)[self.codes]
        return rows

    def unsure(self, trees: NDArray[np.float64], choices: Choices) -> list[Unsure]:
        """Names that are not known, or that the user has mended, commonest first."""
        mended, counts = set(map(folded, choices.pairs("--species"))), dict[str, tuple[float, Species]]()
        for name, species, count in zip(
            self.written, self.found, np.bincount(self.codes, trees, len(self.found)).tolist(), strict=True
        ):
            if name and count and (species.match == "unknown" or folded(name) in mended):
                counts[name] = (counts.get(name, (0,))[0] + count, species)
        listed = sorted(counts.items(), key=lambda each: -each[1][0])[:MOST_UNKNOWN_NAMES]
        return [
            Unsure("--species", name, count, "" if species.match == "unknown" else species.name)
            for name, (count, species) in listed
        ]


def _joined(genus: str, species: str) -> str:
    """A genus beside a full name, or beside its initial, is not doubled."""
    words = re.split(r"[ _.]+", species)
    if not genus or (len(words) > 1 and folded(words[0]) == folded(genus)) or folded(species) == folded(genus):
        return species
    if len(words) > 1 and len(words[0]) == 1 and words[0].casefold() == genus[0].casefold():
        return f"{genus} {' '.join(words[1:])}"
    whole = f"{genus} {species}".strip()
    return (
        species
        if resolve(species[:LONGEST_NAME]).match == "species"
        and resolve(whole[:LONGEST_NAME]).match != "species"
        and " " in species
        else whole
    )


def _meanings(choices: Choices) -> dict[str, str]:
    meanings = choices.pairs("--species")
    for name in meanings.values():
        if name.lower() != NONE and resolve(name[:LONGEST_NAME]).match == "unknown":
            raise InputError(
                tr("{name} is not a species or genus that Rootprint knows.", name=quoted(name)), "--species"
            )
    return {folded(code): name for code, name in meanings.items()}


def read_names(table: Table, roles: dict[str, int | None], choices: Choices) -> Names:
    codes, cells = combined(*(table.column(roles[role]) for role in ("genus", "species", "local_name")))
    meanings, written, found, left_out = _meanings(choices), [], [], []
    for row in cells:
        genus, species, local = ("" if re.match(BLANK, cell, re.IGNORECASE) else cell for cell in row)
        names = [each for each in (_joined(genus, species), local) if each]
        meant = next((meanings[key] for key in map(folded, (*names, species)) if key in meanings), None)
        tried = [resolve(as_text(each, LONGEST_NAME) or UNNAMED) for each in ([meant] if meant else names or [UNNAMED])]
        written.append(next(iter(names), ""))
        found.append(next((each for each in tried if each.match != "unknown"), tried[0]))
        left_out.append(bool(meant) and str(meant).lower() == NONE)
    pooled = set(list(dict.fromkeys(each.name for each in found if each.match == "unknown"))[MOST_UNKNOWN_NAMES:])
    found = [resolve(UNNAMED) if each.name in pooled else each for each in found]
    return Names(codes, written, found, np.array(left_out)[codes])
