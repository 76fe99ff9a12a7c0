"""Streamlit's own words, which it has only in English. A style sheet hides them and writes the reader's."""

import json

from core.text.catalogues import ENGLISH
from core.text.language import Labels, current, per_language

ICON = '[data-testid="stIconMaterial"]'
WORDS = Labels(
    {
        '[data-testid="InputInstructions"]:not(:empty)': "Press Enter",
        '[data-testid="stFileUploaderDropzone"] button p': "Choose a file",
        '[data-testid="stFileUploaderDropzoneInstructions"]': "Or drop it here",
        '[role="listbox"][data-empty] span': "Nothing here matches.",
        '[data-testid="stMainMenuItem-theme-System"]': "Automatic",
        '[data-testid="stMainMenuItem-theme-Light"]': "Light theme",
        '[data-testid="stMainMenuItem-theme-Dark"]': "Dark theme",
        '[data-testid="stMainMenuItem-print"] [data-testid="stMainMenuItemLabel"]': "Print",
        '[data-testid="stMainMenuItem-recordScreencast"] [data-testid="stMainMenuItemLabel"]': "Record the screen",
    }
)


@per_language()
def style() -> str:
    if current().code == ENGLISH:
        return ""
    rules = []
    for selector, words in WORDS.items():
        content = json.dumps(words, ensure_ascii=False).replace("<", "")
        rules.append(f"{selector},{selector} :not({ICON}){{font-size:0!important}}")
        rules.append(f"{selector}::after{{content:{content};font-size:0.85rem}}")
    return "".join(rules)
