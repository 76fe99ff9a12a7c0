"""The area that an inventory covers, from its plots."""

import math
import re

import numpy as np
import pandas as pd

from ...methods.urban_trees import LEAST_AREA_HA, MOST_AREA_HA
from ...reference import factors
from ...text.errors import quoted
from ...text.language import tr
from ...trees.carbon import Floats
from ..cells.words import unit_in
from ..choices import Choices
from ..reading import Mask
from ..tables.number_columns import read_numbers
from ..tables.table import Table

LARGEST_PLOT_HA = 20
MOST_NESTS = 5


def _m2_in(unit: str) -> float:
    return 1 if unit == "m2" else factors.factor(f"units.m2_per_{unit}").value


def _sides_m2(text: str) -> float:
    found = re.fullmatch(r"(\d+(?:\.\d+)?) ?m? ?[x×*] ?(\d+(?:\.\d+)?) ?m?2?", text, re.IGNORECASE)
    return float(found[1]) * float(found[2]) if found else math.nan


def sampled_ha(
    table: Table, roles: dict[str, int | None], surveyed: Mask, live: Mask, choices: Choices, warnings: list[str]
) -> Floats | None:
    """For each row, the area of all the plots in which such a tree was sought. Plots with no living tree count too.

    Areas that differ within a plot are nested, with the small trees measured in a part of it. Many
    different ones are something else, such as a running total.
    """
    if (index := roles["area"]) is None or not live.any():
        return None
    header, (numbers,) = table.headers[index], read_numbers(table, [index], choices.decimal, warnings)
    unit = unit_in(header, "areas") or next(
        filter(None, (unit_in(text, "areas") for text in numbers.units.texts)), None
    )
    sides = table.column(index).map(_sides_m2, float)
    if unit is None and np.isnan(sides).all():
        if not re.search("(?i)plot|petak|조사|แปลง", header):
            return None
        unit = "m2" if np.nanmax(numbers.values, initial=0) > LARGEST_PLOT_HA else "hectare"
        warnings.append(
            tr(
                "The column {header} names no unit, so it is read in {unit}.",
                header=quoted(header),
                unit="m²" if unit == "m2" else tr("hectares"),
            )
        )
    ha = np.where(np.isnan(sides), numbers.values * _m2_in(unit or "m2"), sides) / _m2_in("hectare")
    rows = pd.DataFrame({"plot": table.column(roles["plot"]).codes, "ha": np.where(ha > 0, ha, np.nan)})
    by_plot = rows[surveyed].groupby("plot")["ha"]
    nests = by_plot.nunique().max()
    nested = nests > 1
    whole = rows["ha"].to_numpy() * by_plot.ngroups if nested else np.full(len(table), by_plot.max().sum(skipna=False))
    if nests > MOST_NESTS or not ((whole[live] >= LEAST_AREA_HA) & (whole[live] <= MOST_AREA_HA)).all():
        warnings.append(
            tr("Some plots have no area under {header}, so there is no figure for a hectare.", header=quoted(header))
        )
        return None
    if nested:
        warnings.append(tr("The plots are taken as nested: each tree counts in the area on its own row."))
    return whole
