"""One species or a mix, as the planting and project pages ask for it."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from core.text.digits import capitalised
from core.text.language import tr
from core.trees.species import catalogue
from ui import bindings
from ui.calculator.form import Form, said


def by_common_name(row: dict[str, Any]) -> dict[str, Any]:
    """A row for its summary. A species that was picked from the list goes by its everyday name."""
    species = catalogue().get(str(row.get("species")))
    return row | {"species": capitalised(species.common)} if species else row


def _switch(form: Form) -> None:
    """A mix is put aside, and comes back unless another species has been chosen since."""
    bindings.take_changes()
    mix, species, earlier = form.get("mix"), form.get("species"), form.set_aside("mix")
    if mix:
        form.put_aside("mix", None)
    elif earlier and earlier[0].get("species") == species:
        form.set("mix", earlier)
    else:
        form.set("mix", [{"species": species, "share": 100} if species else {"share": 100}])
    form.set("species", mix[0].get("species") if mix else None)


def species_or_mix(form: Form, pick: Callable[[Form], None], another: str) -> None:
    """`pick` draws the species field of a form."""
    mixed = bool(form.get("mix"))
    if mixed:
        for part in form.rows(
            "mix",
            {"species": another, "share": 50},
            lambda model, row: said(model, by_common_name(row), "species", "share"),
            tr("Add a species"),
            tr("Remove this species"),
        ):
            pick(part)
            part.field("share")
    else:
        pick(form)
    label = tr("Plant one species instead") if mixed else tr("Plant a mix of species")
    st.button(label, on_click=_switch, args=(form,), type="tertiary", icon=":material/shuffle:")
