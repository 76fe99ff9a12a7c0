"""Whether an inventory's sizes can be believed, judged against each other, the heights and the species.

The limits here only decide when to ask. Of the weighed forests in docs/measurements.md, the stoutest has 0.40 m of
height to a centimetre of diameter, and Camden's street trees have 0.36; a girth taken as a diameter gives a third of
that.
"""

from typing import NamedTuple

import numpy as np

from ...reference import factors
from ...text.digits import number
from ...text.errors import quoted
from ...text.language import Labels, marked, tr
from ...text.names import folded
from ...trees.carbon import Floats
from ..cells.words import role_rank, unit_in, vocabulary
from ..choices import Choice, Choices, Question, choices_of
from ..reading import Mask
from ..tables.table import Table
from .columns import VAGUE_RANK

LENGTH_UNITS = Labels({"cm": "Centimetres", "mm": "Millimetres", "m": "Metres", "in": "Inches"})
HEIGHT_UNITS = Labels({"m": "Metres", "ft": "Feet", "cm": "Centimetres"})
_IN_FULL = Labels({"cm": "centimetres", "mm": "millimetres", "m": "metres", "in": "inches", "ft": "feet"})
LIKELY_MEDIAN_CM, UNSTATED_MEDIAN_CM, GIANT_CM, LARGE_FOR_A_SMALL_TREE_CM = (1, 120), 80, 250, 60
# Metres of height to a centimetre of diameter.
STOUTEST_IN_FOREST, STOUTEST_IN_THE_OPEN, WORTH_A_WORD, SLENDEREST = 0.27, 0.17, 0.27, 2.2
SMALLEST_JUDGED_CM, TALL_TREE_M, TALLEST_MEDIAN_M = 5, 30, 60


class Evidence(NamedTuple):
    """For each stem: its diameter as read so far, its tree's height, and whether its genus is a small one."""

    dbh_cm: Floats
    height_m: Floats
    is_small: Mask
    heights_in_feet: bool


def cm_in(unit: str) -> float:
    return factors.factor(f"units.cm_per.{unit}").value


def length_name(unit: str) -> str:
    """A unit as it stands in a sentence: its symbol if it is metric."""
    return _IN_FULL[unit] if unit in ("in", "ft") else unit


def _slenderness(height: Floats, dbh_cm: Floats) -> float:
    both = (height > 0) & (dbh_cm >= SMALLEST_JUDGED_CM)
    return float(np.median(height[both] / dbh_cm[both])) if both.any() else np.nan


def height_unit(header: str, heights: Floats, dbh_cm: Floats, size_unit: str, warnings: list[str]) -> str:
    """The unit of heights whose header gives none."""
    if not (heights > 0).any():
        return "m"
    middle, slender = np.median(heights[heights > 0]), _slenderness(heights, dbh_cm)
    if size_unit == "in" and not slender * cm_in("ft") / cm_in("m") < STOUTEST_IN_THE_OPEN:
        warnings.append(
            tr("The column {header} names no unit. Beside inches, it is read in feet.", header=quoted(header))
        )
        return "ft"
    if middle > TALLEST_MEDIAN_M or (middle > TALL_TREE_M and slender > SLENDEREST):
        asked = tr(
            "Read in metres, the column {header} makes the middle tree {height} m tall. Which unit is it in?",
            header=quoted(header),
            height=number(middle),
        )
        raise Question(asked, choices_of("--height-unit", HEIGHT_UNITS))
    return "m"


def _doubt(seen: Evidence, header: str, stated: str | None, choices: Choices) -> str | None:
    """Why the sizes cannot be believed in the unit that their header states, or else in centimetres."""
    median, slender = float(np.median(seen.dbh_cm)), _slenderness(seen.height_m, seen.dbh_cm)
    giants, small = np.mean(seen.dbh_cm > GIANT_CM), seen.dbh_cm[seen.is_small]
    tall = np.nanmedian(seen.height_m) >= TALL_TREE_M if slender > 0 else False
    read = {"unit": length_name(stated or "cm"), "header": quoted(header)}
    if not LIKELY_MEDIAN_CM[0] <= median <= (LIKELY_MEDIAN_CM[1] if stated or tall else UNSTATED_MEDIAN_CM) and not (
        tall and slender > STOUTEST_IN_FOREST
    ):
        return tr(
            "Read in {unit}, the column {header} makes the middle tree {diameter} cm across, which is hard to believe.",
            diameter=number(median),
            **read,
        )
    if giants > (0.25 if stated else 0.005) and not slender > STOUTEST_IN_FOREST:
        largest = number(seen.dbh_cm.max())
        return tr(
            "Read in {unit}, the column {header} makes some trees {diameter} cm across.", diameter=largest, **read
        )
    if slender < (STOUTEST_IN_FOREST if choices.text("--setting") == "forest" or not stated else STOUTEST_IN_THE_OPEN):
        return tr("Read in {unit}, the column {header} makes the trees too stout for their heights.", **read)
    if len(small) > 2 and np.median(small) > LARGE_FOR_A_SMALL_TREE_CM:
        return tr("Read in {unit}, the column {header} makes trees of small species too large.", **read)
    if stated:
        return None
    if slender > SLENDEREST:
        return tr("Read in {unit}, the column {header} makes the trees too slender for their heights.", **read)
    if seen.heights_in_feet:
        return tr("Read in {unit}, the column {header} stands beside heights in feet, so it may be in inches.", **read)
    quarters = seen.dbh_cm * 4
    if np.mean(quarters == quarters.round()) > 0.9 and np.mean(quarters % 2 == 1) > 0.02:
        return tr("Read in {unit}, the column {header} goes by quarters, as inches do.", **read)
    if choices.text("--country") == "USA":
        return tr("Read in {unit}, the column {header} may be in inches, as is usual in the United States.", **read)
    return None


def _which_measure(text: str, reference: str, role: str, unit: str) -> Question:
    def offered(of: str, label: str) -> list[Choice]:
        column = (("--column", f"{of}={reference}"),) if of != role else ()
        units = sorted(LENGTH_UNITS, key=lambda each: each != unit)
        return [Choice(tr(label, unit=_IN_FULL[each]), (*column, ("--unit", each))) for each in units]

    diameters = offered("dbh", marked("Diameter in {unit}")) if role == "dbh" else []
    asked = tr("Which unit is it in, and is it a diameter or a girth?") if diameters else tr("Which unit is it in?")
    return Question(f"{text} {asked}", [*diameters, *offered("circumference", marked("Girth in {unit}"))])


def judge_sizes(table: Table, role: str, index: int, seen: Evidence, choices: Choices, warnings: list[str]) -> None:
    header, chosen = table.headers[index], choices.one("--unit", LENGTH_UNITS)
    stated = unit_in(header, "lengths")
    if chosen:
        if stated not in (None, chosen):
            warnings.append(
                tr(
                    "The column {header} is read as you chose, not in {unit}.",
                    header=quoted(header),
                    unit=length_name(str(stated)),
                )
            )
        return
    if not stated and not set(map(folded, table.headers)).isdisjoint(vocabulary()["forest_geo"]):
        text = tr(
            "The column {header} names no unit, and plots of this kind often use millimetres.", header=quoted(header)
        )
        raise _which_measure(text, table.reference(index), role, "mm")
    ask = (table.reference(index), role, stated if stated and stated in LENGTH_UNITS else "cm")
    if role == "dbh" and "dbh" not in choices.columns and 0 < role_rank(header, "dbh") <= VAGUE_RANK:
        raise _which_measure(tr("The column {header} does not say what was measured.", header=quoted(header)), *ask)
    if doubt := _doubt(seen, header, stated, choices):
        raise _which_measure(doubt, *ask)
    if not stated:
        warnings.append(
            tr(
                "The column {header} names no unit, so it is read in cm. If it is not, choose the unit.",
                header=quoted(header),
            )
        )
    if role == "dbh" and _slenderness(seen.height_m, seen.dbh_cm) < WORTH_A_WORD:
        warnings.append(
            tr(
                "The trees are stout for their heights. Check that {header} holds diameters, and not girths.",
                header=quoted(header),
            )
        )
