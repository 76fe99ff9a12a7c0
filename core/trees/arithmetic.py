"""Choices between values that work alike on numbers, on arrays and on terms.

NumPy is imported only when an array is met, so that a footprint can be counted in trees without loading it.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from typing import Any

from ..worksheet.terms import Expr, Term

E = math.e


def _is_array(value: Any) -> bool:
    return getattr(value, "ndim", 0) > 0


def _number(value: Any) -> float:
    number: float = value.value if isinstance(value, Expr) else value
    return number


def smaller(first: Any, second: Any) -> Any:
    """The smaller of two. Of terms it keeps the one, so that the working shows what applied."""
    if _is_array(first) or _is_array(second):
        import numpy as np

        return np.minimum(first, second)
    chosen = min(first, second, key=_number)
    return Term(chosen) if isinstance(first, Expr) and not isinstance(chosen, Expr) else chosen


def larger(value: Any, least: float) -> Any:
    """A value, or `least` where it is smaller."""
    if _is_array(value):
        return value.clip(least)
    return value if _number(value) >= least else Term(least) if isinstance(value, Expr) else least


def mean(value: Any) -> float:
    return float(value.mean()) if _is_array(value) else _number(value)


def pieces(x: Any, edges: Sequence[float], curves: Sequence[Callable[[Any], Any]]) -> Any:
    """The first curve below the first edge, the last beyond the last, and the others between edges, ends included."""
    cuts = [math.nextafter(edges[0], 0), *edges[1:]]
    if not _is_array(x):
        return curves[bisect_left(cuts, _number(x))](x)
    import numpy as np

    piece, out = np.array(cuts).searchsorted(x), np.empty(x.shape)
    for index in set(piece.ravel().tolist()):
        within = piece == index
        out[within] = curves[index](x[within])
    return out


def interpolated(x: Any, edges: Sequence[int], value_at: Callable[[int], Any]) -> Any:
    """Straight lines between the values at some edges, for an `x` within them. It asks only for the values it needs."""

    def next_edge(at: float) -> int:
        return bisect_left(edges, at, 1, len(edges) - 1)

    if _is_array(x):
        import numpy as np

        needed = edges[next_edge(x.min()) - 1 : next_edge(x.max()) + 1]
        return np.interp(x, needed, [value_at(each) for each in needed])
    high = next_edge(_number(x))
    left, right = edges[high - 1], edges[high]
    start = value_at(left)
    return start + (value_at(right) - start) * (x - left) / (right - left)
