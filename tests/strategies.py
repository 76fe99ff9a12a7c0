"""Random valid scenarios, drawn from the inputs' own descriptions."""

from typing import get_args, get_origin

from hypothesis import assume
from hypothesis import strategies as st

from core.methods import METHOD_IDS, method
from core.methods.fuels import fuel, fuel_names
from core.reference.countries import country_names
from core.scenarios import actions
from core.scenarios.calculate import calculate
from core.text.errors import InputError
from core.trees.species import catalogue
from core.worksheet.fields import Inputs, asks, attributes, inner_model

TRICKY = ["NO", "null", "010", "1e3", "1:30", " a ", "~", "*a", "# b", "2024-01-01", "true", "a\u2028b", "\ufeffx"]
TEXT = st.text(
    st.characters(exclude_categories=("Cc", "Cs"), exclude_characters="\ufffe\uffff"), max_size=12
) | st.sampled_from(TRICKY)
PLACES = st.sampled_from(["Bangkok", "Bogor", "Jakarta", "서울", "Dili, Timor-Leste", "LHR"])


def _value(key, ask):
    options = [st.sampled_from(list(ask.options))] if ask.options else []
    if ask.most is not None:
        most = min(ask.most, max(1e6, ask.least))
        options.append(
            st.integers(int(ask.least), int(most))
            if ask.whole
            else st.floats(ask.least, most).map(lambda x: max(round(x, 6), ask.least))
        )
    if ask.longest:
        options.append(st.sampled_from(list(catalogue())) if key == "species" else TEXT)
    one = st.one_of(options) if options else st.booleans()
    return st.lists(one, min_size=12 * (key == "months"), max_size=12) if ask.many else one


@st.composite
def group(draw, model):
    """Fields at random. One that does not go with the others is dropped, or drawn if it is missing."""
    drawers = {}
    for key, ask in asks(model).items():
        annotation = model.model_fields[attributes(model)[key]].annotation
        inner = (get_args(annotation) or (annotation,))[0]
        if key in ("venue", "place", "other_venues"):
            drawers[key] = st.lists(PLACES, max_size=2) if ask.many else PLACES
        elif key == "survey":
            drawers[key] = st.just([{"species": "Acer", "dbh_cm": [12.5, 1e-1], "height_m": [None, 3.0]}])
        elif isinstance(inner, type) and issubclass(inner, Inputs):
            rows = group(inner_model(model, key))
            drawers[key] = st.lists(rows, max_size=3) if get_origin(annotation) is list else rows
        else:
            drawers[key] = _value(key, ask)
    data = {key: draw(each) for key, each in drawers.items() if draw(st.integers(0, 3))}
    if "unit" in drawers:
        data["fuel"] = draw(st.sampled_from(list(fuel_names())))
        data["unit"] = draw(st.sampled_from(fuel(data["fuel"]).units))
    for _ in range(12):
        try:
            model.checked(data)
            return data
        except InputError as error:
            key = error.problems[0].field.partition(".")[0]
            if data.pop(key, None) is None:
                data[key] = draw(drawers[key])
    return assume(False)


@st.composite
def scenarios(draw, methods=METHOD_IDS, extras=True):
    method_id = draw(st.sampled_from(methods))
    data = {
        "method": method_id,
        "inputs": draw(group(method(method_id).inputs)),
        "country": draw(st.sampled_from(list(country_names()))),
    }
    data["factors"] = "current" if method_id == "scope1" else draw(st.sampled_from(["published", "current"]))
    if extras:
        data |= {"name": draw(TEXT), "overrides": draw(st.dictionaries(st.just("afoco.grid"), st.floats(0, 2)))}
        data["own_species"] = draw(
            st.lists(st.fixed_dictionaries({"name": TEXT, "kg_co2_per_tree": st.floats(1, 500)}), max_size=2)
        )
        known = actions.catalogue(method_id)
        keys = draw(st.lists(st.sampled_from(list(known)), max_size=3)) if known else []
        data["actions"] = {key: draw(st.floats(0, 1)) if known[key].degree else 1 for key in keys}
    try:
        calculate(data)
    except InputError:
        assume(False)
    return data
