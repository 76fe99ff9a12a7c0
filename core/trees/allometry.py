"""Carbon in any tree, by the ladder of equations (factors/trees.yaml gives each formula and source).

The equations are plain arithmetic over a diameter and the factors that `f` hands out. Given numbers they
take arrays of any size; given terms they return the working for one tree. Diameter is in cm, height in m.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from ..reference import factors
from ..text.language import Labels, tr
from ..worksheet.terms import Expr, Term, ln
from .arithmetic import E, interpolated, larger, mean, pieces
from .species import Species

SETTINGS = Labels({"street": "Street", "park": "Park or garden", "forest": "Forest or plantation"})
CLIMATES = Labels({"tropical": "Tropical", "subtropical": "Subtropical", "temperate": "Temperate", "boreal": "Boreal"})
SITES = Labels({"much": "Very suitable", "moderate": "Moderately suitable", "less": "Less suitable"})

Factors = Callable[[str], Any]
Curve = Callable[[Any], Any]


def recorded(factor_id: str) -> float:
    """Factors as recorded, for use outside a scenario."""
    return factors.factor(factor_id).value


def overridden(overrides: Mapping[str, float]) -> Factors:
    """Factors as recorded, but for those that a scenario overrides."""
    return lambda factor_id: overrides.get(factor_id, recorded(factor_id))


@dataclass(frozen=True)
class Equation:
    """One rung. `stock` is kg of carbon in a whole tree; `above_ground` is dry kg; `fitted_cm` is its range.

    `general` is true when nothing of the tree's own species, genus or family went into it. `error` is the id of the
    factor that holds its 90% range.
    """

    name: str
    fitted_cm: tuple[float, float]
    stock: Curve
    above_ground: Curve
    general: bool = False
    error: str = "trees.error"
    own_uptake: Callable[[Any, Curve], Any] | None = None
    without_height: Curve | None = None
    uses_height: bool = False

    @property
    def ends(self) -> tuple[float, float]:
        """What an estimate is multiplied by for the ends of its 90% range."""
        return factors.factor(self.error).ends

    def error_term(self, f: Factors) -> Any:
        """1, unless the user has edited it. An edit to `trees.error` applies to every equation."""
        shared = f("trees.error")
        return shared if getattr(shared, "value", shared) != 1 else f(self.error)

    def outside(self, dbh_cm: Any) -> Any:
        return (dbh_cm < self.fitted_cm[0]) | (dbh_cm > self.fitted_cm[1])

    def uptake(self, dbh_cm: Any, growth_cm: Callable[[], Any]) -> Any:
        """kg of carbon in a year: Jo's own figure where there is one, else the rise in stock."""

        def rise(d: Any) -> Any:
            if self.without_height:
                return self.stock(d) * (self.without_height(d + growth_cm()) / self.without_height(d) - 1)
            return self.stock(d + growth_cm()) - self.stock(d)

        return self.own_uptake(dbh_cm, rise) if self.own_uptake else rise(dbh_cm)


def _power_law(f: Factors, prefix: str) -> Curve:
    return lambda d: E ** f(f"{prefix}.b0") * d ** f(f"{prefix}.b1")


def _forest_equation(f: Factors, name: str, fitted: Sequence[float], above: Curve, open_grown: bool) -> Equation:
    def mass(d: Any) -> Any:
        return above(d) * f("trees.open_grown") if open_grown else above(d)

    def stock(d: Any) -> Any:
        return mass(d) * (1 + f("trees.root_ratio")) * f("trees.carbon_fraction")

    return Equation(name, (fitted[0], fitted[1]), stock, mass)


def _mangrove(f: Factors, wood: Callable[[], Any]) -> Equation:
    def above(d: Any) -> Any:
        return f("trees.mangrove.above.a") * wood() * d ** f("trees.mangrove.above.b")

    def stock(d: Any) -> Any:
        density = wood() ** f("trees.mangrove.roots.density")
        roots = f("trees.mangrove.roots.a") * density * d ** f("trees.mangrove.roots.b")
        return (above(d) + roots) * f("trees.carbon_fraction")

    fitted = tuple(factors.table("trees.fitted_cm")["mangrove"])
    return Equation(tr("Komiyama 2005, mangroves"), fitted, stock, above, error="trees.error.mangrove")


def _palm(f: Factors, name: str, height: Curve) -> Equation:
    """A palm's mass follows its height alone, and its uptake the year's growth in height."""

    def above(h: Any) -> Any:
        tall = larger(h, 1)
        return f("trees.palm.a") + f("trees.palm.b") * tall**0.5 * ln(tall)

    def stock(h: Any) -> Any:
        return above(h) * (1 + f("trees.palm.root_ratio")) * f("trees.palm.carbon_fraction")

    return Equation(
        name,
        (0, math.inf),
        lambda d: stock(height(d)),
        lambda d: above(height(d)),
        error="trees.error.palm",
        own_uptake=lambda d, _: stock(height(d) + f("trees.palm.growth")) - stock(height(d)),
    )


def planted_palm(f: Factors, growth_cm_per_year: Any) -> Equation:
    """A palm that grows in height at a steady rate. A planting counts its age in centimetres of diameter."""
    rung = _palm(
        f,
        tr("Pearson 2005, palms, assumed growth"),
        lambda d: f("trees.palm.growth") * d / larger(growth_cm_per_year, 1e-9),
    )
    return replace(rung, stock=lambda d: pieces(d, [1e-9], [lambda _: 0 * d if isinstance(d, Expr) else 0, rung.stock]))


def _tropical(
    f: Factors, species: Species, open_grown: bool, height_m: Any, wood: Callable[[], Any], own_wood: bool
) -> Equation:
    fitted = factors.table("trees.fitted_cm")
    region = f"trees.height.{species.climate.partition('_')[2] or 'asia'}"

    def forest_height(d: Any) -> Any:
        return f(f"{region}.a") * (1 - 1 / E ** (f(f"{region}.b") * d ** f(f"{region}.c")))

    def chave(height: Curve) -> Curve:
        return lambda d: f("trees.chave.a") * (wood() * height(d) * d**2) ** f("trees.chave.b")

    def urban(d: Any) -> Any:
        return f("units.litres_per_m3") * wood() * f("trees.urban.a") * d ** f("trees.urban.b")

    if open_grown:
        unmeasured = _forest_equation(f, tr("USDA 2016, urban broadleaf"), fitted["urban"], urban, open_grown=False)
    else:
        unmeasured = _forest_equation(
            f, tr("Chave 2014, Feldpausch's height"), fitted["chave"], chave(forest_height), False
        )
    if height_m is None:
        return replace(unmeasured, error="trees.error.urban" if open_grown else "trees.error.tropical_no_height")
    measured = _forest_equation(
        f, tr("Chave 2014, measured height"), fitted["chave"], chave(lambda _: height_m), open_grown
    )
    error = "trees.error.tropical_own_wood" if own_wood else "trees.error.tropical"
    return replace(measured, without_height=unmeasured.above_ground, uses_height=True, error=error)


@cache
def _chojnacky_rows(genus: str, family: str) -> list[tuple[str, Any]]:
    return [(key, row) for key, row in factors.table("trees.chojnacky").items() if {genus, family} & set(row["taxa"])]


def _temperate(f: Factors, species: Species, open_grown: bool, density: float) -> Equation:
    evergreen = not {species.genus, species.name}.isdisjoint(factors.table("species.evergreen_fagaceae"))
    for key, row in _chojnacky_rows(species.genus, "evergreen Fagaceae" if evergreen else species.family):
        if density < row.get("density_below", math.inf):
            above = _power_law(f, f"trees.chojnacky.{key}")
            return _forest_equation(
                f, tr("Chojnacky 2014, {trees}", trees=tr(row["name"])), row["cm"], above, open_grown
            )
    key = "pine" if species.conifer else "hardwood"
    name = tr("Jenkins 2003, pine") if species.conifer else tr("Jenkins 2003, mixed hardwood")
    above, fitted = _power_law(f, f"trees.jenkins.{key}"), factors.table("trees.fitted_cm")[key]
    return replace(
        _forest_equation(f, name, fitted, above, open_grown),
        general=True,
        error="trees.error.jenkins",
    )


@cache
def _table_cm(row: str) -> list[int]:
    """The diameters of a comparison row of Tables 5 and 6; none for the two species with equations."""
    return [int(key) for key in factors.under(f"jo.{row}.storage") if key.isdecimal()]


def _jo_curve(f: Factors, prefix: str, table_cm: list[int]) -> Curve:
    """Straight lines between a table's diameters, or else the species' equation."""
    if not table_cm:
        return _power_law(f, prefix)
    return lambda d: interpolated(d, table_cm, lambda cm: f(f"{prefix}.{cm}"))


def _jo(f: Factors, row: str, next_rung: Equation, extend: bool) -> Equation:
    about, table_cm = factors.table("jo.rows")[row], _table_cm(row)
    edges = [table_cm[0], table_cm[-1]] if table_cm else about["harvested"]
    storage, uptake = _jo_curve(f, f"jo.{row}.storage", table_cm), _jo_curve(f, f"jo.{row}.uptake", table_cm)
    extend = extend and not table_cm

    def joined(edge_cm: float) -> Curve:
        def scaled(d: Any) -> Any:
            edge = Term(edge_cm, "cm") if isinstance(d, Expr) else edge_cm
            return storage(edge) / next_rung.above_ground(edge) * next_rung.above_ground(d)

        return storage if extend else scaled

    def stock(d: Any) -> Any:
        return pieces(d, edges, [joined(edges[0]), storage, joined(edges[-1])])

    def own_uptake(d: Any, rise: Curve) -> Any:
        outside = uptake if extend else rise
        return pieces(d, edges, [outside, uptake, outside])

    def above_ground(d: Any) -> Any:
        roots = f"jo.{row}.root_ratio" if factors.find(f"jo.{row}.root_ratio") else "trees.root_ratio"
        return stock(d) / f("trees.carbon_fraction") / (1 + f(roots))

    fitted = (about["harvested"][0], min(about["harvested"][1], edges[-1]))
    return Equation(
        tr("Jo et al. 2019, {species}", species=tr(about["name"])),
        fitted,
        stock,
        above_ground,
        error="trees.error.jo",
        own_uptake=own_uptake,
    )


def equation(
    f: Factors, species: Species, setting: str, height_m: Any = None, extend_jo: bool = False, wood_density: Any = None
) -> Equation:
    """The rung for a species and setting. `extend_jo` carries Jo's two equations past their range, as published."""
    open_grown = setting != "forest"
    by_jo = species.jo if open_grown else None

    def wood() -> Any:
        return f(species.wood) if wood_density is None else wood_density

    if species.is_palm and height_m is None:
        return _palm(f, tr("Pearson 2005, palms, assumed height"), lambda _: f("trees.palm.height"))
    if species.is_palm:
        return replace(_palm(f, tr("Pearson 2005, palms, measured height"), lambda _: height_m), uses_height=True)
    if species.climate == "mangrove":
        rung = _mangrove(f, wood)
    elif species.tropical:
        rung = _tropical(f, species, open_grown, None if by_jo else height_m, wood, wood_density is not None)
        rung = replace(rung, general=species.match == "unknown" and wood_density is None)
    else:
        rung = _temperate(
            f, species, open_grown, recorded(species.wood) if wood_density is None else mean(wood_density)
        )
    return _jo(f, by_jo, rung, extend_jo) if by_jo else rung


def uses_height(species: Species, setting: str) -> bool:
    by_chave = species.tropical and species.climate != "mangrove" and not (species.jo and setting != "forest")
    return species.is_palm or by_chave


def growth_factor(species: Species, setting: str) -> str:
    """The id of a tree's default diameter growth. Jo's rates are for open-grown trees, but for one forest rate."""
    own = f"jo.{species.jo}.{'forest_growth' if setting == 'forest' else 'growth'}"
    if species.jo and factors.find(own):
        return own
    if not species.tropical:
        return f"planting.growth.temperate.{setting}"
    if setting != "forest":
        return "planting.growth.tropical.open"
    return f"planting.growth.zpot.{species.zpot}.moderate" if species.zpot else "planting.growth.tropical.forest"
