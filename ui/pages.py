"""The pages of the app, and their places in the menu."""

from dataclasses import dataclass
from pathlib import Path

from core.text.language import marked, translating


@translating("title", "purpose")
@dataclass(frozen=True)
class Page:
    script: str
    title: str
    icon: str
    purpose: str = ""

    @property
    def address(self) -> str:
        """Relative to any other page."""
        return Path(self.script).stem if self.script.startswith("pages/") else "./"


# Calculators stand under their method's id.
PAGES = {
    "start": Page("streamlit_app.py", "Start", ":material/home:"),
    "individual": Page(
        "pages/individual.py", "Individual", ":material/person:", "For anyone: a year of food, travel and home energy."
    ),
    "event": Page(
        "pages/event.py", "Event", ":material/groups:", "For organisers: a conference, a retreat or a field day."
    ),
    "household": Page(
        "pages/household.py", "Household", ":material/cottage:", "For families: power, gas, cars and bins."
    ),
    "scope1": Page(
        "pages/company.py", "Company", ":material/factory:", "For whoever reports Scope 1: fuels and refrigerants."
    ),
    "urban_trees": Page(
        "pages/urban_trees.py",
        "Urban trees",
        ":material/park:",
        "For tree officers: the carbon in trees that stand today.",
    ),
    "planting": Page(
        "pages/planting.py", "Planting", ":material/forest:", "For planners: how many trees, on how much land, by when."
    ),
    "project": Page(
        "pages/project.py",
        "Cups to seedlings",
        ":material/potted_plant:",
        "For project officers: a ZPOT-style project's impact.",
    ),
    "workshop": Page(
        "pages/workshop.py",
        "Workshop",
        ":material/co_present:",
        "For facilitators: a room of phones and one projector.",
    ),
    "compare": Page(
        "pages/compare.py", "Compare", ":material/balance:", "For analysts: up to six scenarios side by side."
    ),
    "methods": Page(
        "pages/methods.py", "Methods", ":material/menu_book:", "For anyone asked where a number comes from."
    ),
}
MENU = {
    marked("Footprints"): ("individual", "event", "household", "scope1"),
    marked("Trees"): ("urban_trees", "planting", "project"),
    marked("Tools"): ("workshop", "compare", "methods"),
}
