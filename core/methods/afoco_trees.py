"""AFoCO A·C·T, section 6.2: the three derivations behind its table of trees, with which a user can add a species."""

from typing import Annotated

from ..reference.factors import factor
from ..text.language import marked, tr
from ..worksheet.fields import Ask, Inputs
from ..worksheet.terms import Expr, Term


def _co2_per_carbon() -> Term:
    ratio = factor("units.co2_per_carbon")
    return Term(ratio.value, ratio.unit, ratio.label, ratio)


class Derivation(Inputs):
    carbon_fraction: Annotated[float, Ask("Carbon fraction", "0 to 1", least=0.01, most=1, step=0.01)]

    def kg_co2_per_tree(self) -> Expr:
        raise NotImplementedError


class WholeTreeVolume(Derivation):
    """Derivation 2: V × WD × BEF × CF × 44/12, where the volume model covers the whole tree."""

    volume_m3: Annotated[
        float,
        Ask("Volume at one year's growth, V(gr)", "m³", least=1e-6, most=100, step=0.01, help="From your own model."),
    ]
    wood_density: Annotated[float, Ask("Wood density", "kg/m³", least=50, most=1500, step=10)]
    expansion_factor: Annotated[float, Ask("Biomass expansion factor", least=1, most=10, step=0.1)]

    def kg_co2_per_tree(self) -> Expr:
        biomass = Term(self.volume_m3, "m³") * Term(self.wood_density, "kg/m³") * self.expansion_factor
        return biomass * self.carbon_fraction * _co2_per_carbon()


class AboveGroundVolume(WholeTreeVolume):
    """Derivation 1: the same, times RS, which can only mean 1 + the root-to-shoot ratio."""

    root_to_shoot: Annotated[
        float, Ask("Root-to-shoot ratio", most=5, step=0.01, help="Roots divided by the rest. Rootprint adds the 1.")
    ]

    def kg_co2_per_tree(self) -> Expr:
        return super().kg_co2_per_tree() * (1 + Term(self.root_to_shoot))


class Agarwood(Derivation):
    """Derivation 3, after Utomo et al. 2021: CS(DBH) × H × CF ÷ M × 44/12, with CS in tonnes."""

    model_tonnes: Annotated[
        float,
        Ask("Model value at one year's growth, CS(DBH)", "t", least=1e-6, most=100, step=0.1, help="Your own model."),
    ]
    height_growth: Annotated[float, Ask("Height growth", "m a year", least=0.01, most=10, step=0.1)]
    years_to_maturity: Annotated[float, Ask("Time to maturity", "years", least=1, most=500)]

    def kg_co2_per_tree(self) -> Expr:
        kg = Term(self.model_tonnes, "t") * Term(factor("units.kg_per_tonne").value, "kg/t")
        grown = kg * Term(self.height_growth, tr("m a year")) * self.carbon_fraction
        return grown / Term(self.years_to_maturity, tr("years")) * _co2_per_carbon()


DERIVATIONS: dict[str, type[Derivation]] = {
    marked("1. Above-ground volume"): AboveGroundVolume,
    marked("2. Whole-tree volume"): WholeTreeVolume,
    marked("3. As for agarwood"): Agarwood,
}
