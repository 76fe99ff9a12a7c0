"""A tree inventory, read into the urban-tree method's survey."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...methods import urban_trees
from ...methods.urban_trees import LEAST_DENSITY, MOST_DENSITY, NO_BAMBOO
from ...reference import factors
from ...scenarios.result import Result
from ...text.digits import counted, number
from ...text.language import marked, tr
from ...trees.carbon import Floats, carbon
from ...trees.species import UNNAMED, resolve
from ..asking import Reader
from ..choices import Choices
from ..reading import CELL, Mask, Reading, Reasons, combined, screen, unused_columns, warn_of_rows
from ..tables.number_columns import read_numbers
from ..tables.table import Table
from .columns import INVENTORY, SIZES, Columns, find_columns
from .living import drop_dead, drop_earlier_censuses, drop_totals
from .names import MOST_UNKNOWN_NAMES, Names, read_names
from .plots import sampled_ha
from .size_cells import BLANK
from .stems import Stems, read_stems

MOST_CHECKED = 8


@dataclass(frozen=True)
class Counted:
    """The stems that count, as columns. `groups` has each species' places in them, by its name in the catalogue."""

    row: NDArray[np.int64]
    columns: dict[str, Any]
    groups: dict[str, NDArray[np.int64]]


def _counts(table: Table, index: int | None, choices: Choices, reasons: Reasons, warnings: list[str]) -> Floats:
    if index is None:
        return np.ones(len(table))
    (numbers,), cells = read_numbers(table, [index], choices.decimal, warnings), table.column(index)
    blank = cells.matches(BLANK) & (numbers.values != 0)
    count: Floats = np.where(blank, 1, numbers.values)
    reasons.add(count == 0, tr("the count is zero"))
    possible = (count > 0) & (count == count.round()) & (count <= urban_trees.MOST_COUNT / MOST_UNKNOWN_NAMES)
    reasons.add(~possible, tr("the count {cell} is not a possible number of trees", cell=CELL), cells)
    warn_of_rows(table, blank & ~reasons.given, tr("A row with no count is taken as one tree"), warnings)
    return count


def _wood_densities(table: Table, index: int | None, live: Mask, warnings: list[str]) -> Floats:
    """In g/cm³, from that or from kg/m³."""
    if index is None:
        return np.full(len(table), np.nan)
    # Densities have three decimals, which a lone "0.565" or "1.050" could hide, and never a mark for thousands.
    comma = table.column(index).matches(r"^\d,\d+$").any()
    (numbers,) = read_numbers(table, [index], "comma" if comma else "point", warnings)
    values = np.where(numbers.values > 50, numbers.values / factors.factor("units.litres_per_m3").value, numbers.values)
    possible = (values >= LEAST_DENSITY) & (values <= MOST_DENSITY)
    wrong = live & ~possible & (values != 0) & ~table.column(index).matches(BLANK)
    warn_of_rows(table, wrong, tr("A wood density that is not possible is ignored"), warnings)
    return np.where(possible, values, np.nan)


def _further_stems(table: Table, roles: dict[str, int | None], rows: NDArray[np.int64]) -> Mask:
    """Stems after a tree's first, in its row or in rows with its tag."""
    tree = rows
    if roles["tree"] is not None and roles["stem"] is not None:
        tags = combined(*(table.column(roles[role]) for role in ("plot", "tree", "census")))[0]
        tree = np.where(table.column(roles["tree"]).matches(BLANK)[rows], -1 - rows, tags[rows])
    further: Mask = pd.Series(tree).duplicated().to_numpy()
    return further


def _counted(
    table: Table, columns: Columns, names: Names, stems: Stems, of_rows: dict[str, Any], live: Mask
) -> Counted:
    kept = live[stems.row]
    rows = stems.row[kept]
    own = {key: values[rows] for key, values in of_rows.items() if values is not None}
    own |= {"dbh_cm": stems.dbh_cm[kept].round(6), "count": own["count"] * stems.times[kept]}
    own["further_stem"] = _further_stems(table, columns.roles, rows) & (not columns.classes)
    codes, labels = pd.factorize(np.array([each.name for each in names.found], object))
    by_code: dict[Any, Any] = pd.Series(rows).groupby(codes[names.codes[rows]]).indices
    return Counted(rows, own, {labels[code]: members for code, members in by_code.items()})


def _surveys(stems: Counted) -> list[dict[str, Any]]:
    """Each species' stems, with those that are alike counted together."""
    used = {key: values for key, values in stems.columns.items() if key != "count" and (values > 0).any()}
    alike = np.zeros(len(stems.row), np.int64)
    for code, members in enumerate(stems.groups.values()):
        alike[members] = code
    species = alike.copy()
    for values in used.values():
        codes, distinct = pd.factorize(values, use_na_sentinel=False)
        alike = pd.factorize(alike * len(distinct) + codes)[0]
    counts = np.bincount(alike, stems.columns["count"]).astype(int)
    one_of_each = np.empty(len(counts), np.int64)
    one_of_each[alike] = np.arange(len(alike))
    order = np.argsort(species[one_of_each], kind="stable")
    ends = np.cumsum(np.bincount(species[one_of_each]))[:-1]
    surveys = [
        {"species": name, "count": own.tolist()}
        for name, own in zip(stems.groups, np.split(counts[order], ends), strict=False)
    ]
    for key, values in used.items():
        for survey, own in zip(surveys, np.split(values[one_of_each[order]], ends), strict=False):
            if (own > 0).all():
                survey[key] = own.tolist()
            elif (own > 0).any():
                survey[key] = [None if math.isnan(each) else each for each in own.tolist()]
    return surveys


def _check(stems: Counted) -> dict[str, list[Any]]:
    """The commonest species, with their numbers and sizes."""
    trees, dbh_cm = stems.columns["count"] * ~stems.columns["further_stem"], stems.columns["dbh_cm"]
    common = sorted(stems.groups.items(), key=lambda each: -trees[each[1]].sum())[:MOST_CHECKED]
    listed = [(tr("All trees"), np.arange(len(trees))), *common] if common else []
    return {
        marked("Species"): [tr(UNNAMED) if name == UNNAMED else name for name, _ in listed],
        marked("Trees"): [int(trees[members].sum()) for _, members in listed],
        marked("Diameters (cm)"): [
            tr("{least} to {most}", least=number(dbh_cm[members].min()), most=number(dbh_cm[members].max()))
            for _, members in listed
        ],
    }


def read_inventory(table: Table, choices: Choices) -> Reading:
    columns, warnings = find_columns(table, choices), list[str]()
    roles, names = columns.roles, read_names(table, columns.roles, choices)
    numeric = [index for role in (*SIZES, "count") if (index := roles[role]) is not None] or columns.classes[:1]
    wordy = ~table.column(numeric[0]).matches(r"^\W*\d|^$") | (
        table.column(numeric[0]).map(table.headers[numeric[0]].__eq__, bool) if columns.classes else False
    )
    reasons = screen(table, INVENTORY, choices, wordy)
    last_is_nameless = not names.written[names.codes[-1]]
    sums = read_numbers(table, numeric, choices.decimal, []) if last_is_nameless else []
    drop_totals(table, names, [each.values for each in sums], reasons)
    drop_earlier_censuses(table, columns, names, choices, reasons, warnings)
    surveyed = ~reasons.given
    states = drop_dead(table, columns, names, choices, reasons, warnings)
    reasons.add(names.left_out, tr("you chose to leave this name out"))
    reasons.add(names.where([each.is_bamboo for each in names.found]), tr(NO_BAMBOO))
    stems = read_stems(table, columns, names, choices, reasons, warnings)
    count = _counts(table, roles["count"], choices, reasons, warnings)
    reasons.add(np.bincount(stems.row, minlength=len(table)) == 0, tr("no trees are counted in it"))
    live = ~reasons.given
    area = None if choices.text("--area-ha") else sampled_ha(table, roles, surveyed, live, choices, warnings)
    is_nested = area is not None and np.ptp(area[live]) > 0
    of_rows = {
        "count": count,
        "height_m": stems.height_m.round(4),
        "wood_density": _wood_densities(table, roles["wood_density"], live, warnings),
        "sampled_ha": area if is_nested else None,
    }
    kept = _counted(table, columns, names, stems, of_rows, live)
    whole = {} if area is None or is_nested else {"area_ha": float(f"{area[live][0]:.12g}")}
    understood = [table.description, counted(len(kept.groups), "{count} kind of tree.", "{count} kinds of tree.")]
    if further := int(kept.columns["further_stem"].sum()):
        understood.append(
            counted(
                further,
                "{count} further stem adds to the mass of trees that are counted once.",
                "{count} further stems add to the mass of trees that are counted once.",
            )
        )
    if whole:
        understood.append(tr("The plots cover {area} ha.", area=number(whole["area_ha"])))
    return Reading(
        "urban_trees",
        table,
        {"survey": _surveys(kept), **whole},
        live,
        reasons,
        {role: table.reference(index) for role, index in roles.items() if index is not None},
        [*understood, *unused_columns(table, table.marks)],
        list(dict.fromkeys(warnings)),
        lambda result: _details(result, names, kept, stems.height_m),
        [*names.unsure(np.where(live | names.left_out, np.nan_to_num(count), 0), choices), *states],
        _check(kept),
    )


def _details(result: Result, names: Names, stems: Counted, height_m: Floats) -> dict[str, Any]:
    """Each row's carbon, for all its trees and stems together. Its diameter is that of its largest stem."""
    stand, sheet, own, rows = result.sheet.inputs, result.sheet, stems.columns, len(names.codes)
    assert isinstance(stand, urban_trees.UrbanTrees)
    above, stored, low, high, uptake = figures = np.zeros((5, len(stems.row)))
    read_as, equation, outside = np.full((3, rows), "", object)
    for name, members in stems.groups.items():
        species, d = sheet.detail.around.place(resolve(name)), own["dbh_cm"][members]
        extend = urban_trees.extends_jo(sheet, species, stand.setting, d)
        each = carbon(
            lambda key: sheet.factor(key).value,
            species,
            stand.setting,
            d,
            own["height_m"][members],
            extend,
            own["wood_density"][members],
        )
        above[members], stored[members], uptake[members] = (
            each.above_ground_dry_kg,
            each.stored_kg_c,
            each.uptake_kg_c_per_year,
        )
        read_as[stems.row[members]], outside[stems.row[members]] = name, "no"
        outside[stems.row[members[each.outside_range]]] = "yes"
        for rung, taken in each.rungs:
            here = members[taken]
            low[here], high[here] = (stored[here] * times for times in rung.ends)
            figures[:, here] *= rung.error_term(sheet.factor).value
            equation[stems.row[here]] = rung.name
    keys = ("above_ground_dry_kg", "stored_kg_c", "stored_low_kg_c", "stored_high_kg_c", "uptake_kg_c_per_year")
    by_stem = pd.DataFrame(dict(zip(keys, figures * own["count"], strict=True)))
    sums = by_stem.assign(count=own["count"] * ~own["further_stem"]).groupby(stems.row).sum().reindex(range(rows))
    return {
        "species": np.array(names.written, object)[names.codes],
        "read_as": read_as,
        "dbh_cm": pd.Series(own["dbh_cm"]).groupby(stems.row).max().reindex(range(rows)),
        "height_m": height_m,
        **{key: sums[key] for key in ("count", *keys)},
        "equation": equation,
        "outside_range": outside,
    }


READER = Reader(INVENTORY, read_inventory)
