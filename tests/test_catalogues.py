"""Every catalogue has every message, with its blanks, and the code fills the blanks that its messages have."""

import ast
import re
from functools import cache

import pytest
from babel.messages.pofile import read_po

from core.text import catalogues, language
from core.text.catalogues import BLANK, FOLDER
from core.text.language import filled
from locales.__main__ import template
from locales.messages import SOURCE
from tests.support import ROOT, run

SCRIPTS = {"ko": "[가-힣]", "th": "[ก-๙]", "id": "[a-z]"}


@cache
def entries(code):
    """Each as its context, its English and its translation. The three languages have one form for any count."""
    with (FOLDER / f"{code}.po").open("rb") as file:
        read = [each for each in read_po(file) if each.id]
    assert not any(each.fuzzy for each in read)
    return [
        (each.context, *((each.id[1], each.string[0]) if each.pluralizable else (each.id, each.string)))
        for each in read
    ]


@cache
def wanted():
    return {(each.context, each.id[1] if each.pluralizable else each.id) for each in template() if each.id}


@pytest.mark.parametrize("code", SCRIPTS)
def test_no_entry_is_missing_or_left_over(code):
    assert {(context, english) for context, english, own in entries(code) if own} == wanted(), "run: make languages"


@pytest.mark.parametrize("code", SCRIPTS)
def test_a_translation_keeps_its_blanks_its_marks_and_its_unit(code):
    def kept(text):
        return set(BLANK.findall(text)), text.count("**"), set(re.findall(r"--[a-z][a-z-]+", text))

    for _, english, own in entries(code):
        assert kept(own) == kept(english), own
        assert own.startswith(("kg ", "kg/")) or not english.startswith("kg "), own
        assert re.search(SCRIPTS[code], own) or len(english.split()) < 6, own


def test_no_message_is_a_piece_of_a_sentence():
    assert [english for _, english in wanted() if english != english.strip() or english[0] in ",;"] == []


def test_the_code_fills_exactly_the_blanks_of_each_message():
    checked = 0
    for path in (path for folder in SOURCE for path in (ROOT / folder).rglob("*.py")):
        for call in (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)):
            name, given = ast.unparse(call.func).rpartition(".")[2], {each.arg for each in call.keywords}
            texts = [each.value for each in call.args if isinstance(each, ast.Constant) and isinstance(each.value, str)]
            if name in ("tr", "counted") and texts and given and None not in given:
                own = {"count"} if name == "counted" else set()
                assert set(BLANK.findall(" ".join(texts))) | own == given | own, f"{path.name}:{call.lineno}"
                checked += 1
    assert checked > 300


def test_an_edited_catalogue_is_never_stale_and_a_broken_entry_shows_in_english(tmp_path, monkeypatch):
    monkeypatch.setenv(catalogues.OWN_FOLDER_VARIABLE, str(tmp_path))
    header = 'msgid ""\nmsgstr ""\n"Language: vi\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'
    try:
        for own, shown in (("Hàng {row}", "Hàng 7"), ("Dòng {row}", "Dòng 7"), ("Dòng {dong}", "Row 7")):
            (tmp_path / "vi.po").write_text(f'{header}msgid "Row {{row}}"\nmsgstr "{own}"\n', "utf-8")
            catalogues.files.cache_clear()
            catalogues.catalogue.cache_clear()
            with language.speaking("vi"):
                assert language.tr("Row {row}", row=7) == shown
    finally:
        catalogues.files.cache_clear()


@pytest.mark.parametrize(
    ("wishes", "code"),
    [
        (["ko-KR"], "ko"),
        (["vi,th;q=0.8,en;q=0.5"], "th"),
        (["en-US,id"], "en"),
        ([None, "ID-id"], "id"),
        (["fr"], "en"),
    ],
)
def test_the_first_language_that_we_have_is_taken(wishes, code):
    assert language.best_match(*wishes) == code


@pytest.mark.parametrize("code", SCRIPTS)
def test_a_command_speaks_when_asked_and_its_keys_and_numbers_stay(code):
    file = ROOT / "examples" / "event" / "2-staff-retreat.yaml"
    assert catalogues.catalogue(code).messages["By category"] in run("calc", file, "--language", code).out
    assert "By category" in run("calc", file).out
    english, own = run("calc", file, "--json").json, run("calc", file, "--json", "--language", code).json
    for key in ("total_kg_co2e", "categories", "figures", "trees_needed", "trees_to_plant", "factors", "country"):
        assert own[key] == english[key]


def test_an_unknown_language_is_refused():
    ran = run("calc", ROOT / "examples" / "event" / "2-staff-retreat.yaml", "--language", "kor")
    assert ran.code == 2
    assert "Did you mean ko?" in ran.err


def test_only_a_named_blank_is_filled():
    assert filled("{a.b} { {a} }} {a!r}", {"a": "{b}"}) == "{a.b} { {b} }} {a!r}"
