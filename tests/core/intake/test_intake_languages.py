"""Everything that is said about a file is translated, and the file is read alike in every language."""

import json

import pytest

from core.intake.asking import read_file
from core.intake.attendees.reader import READER as ATTENDEES
from core.intake.choices import Choices, Question
from core.intake.inventory.reader import READER as INVENTORY
from core.intake.ledger.reader import READER as LEDGER
from core.text import language
from tests import pseudo_language
from tests.core.intake import test_inventory_meaning as inventories
from tests.core.intake import test_ledger_meaning as ledgers
from tests.core.intake.test_ledgers import as_workbook
from tests.pseudo_language import untranslated
from tests.support import ROOT, SAMPLES, run

READERS = {"ledger": LEDGER, "inventory": INVENTORY, "attendees": ATTENDEES}
EXAMPLES = ROOT / "examples" / "files"
# Names of formats and units, which every language writes alike.
SYMBOLS = ("Dth", "MJ")
BILLS = [["Fuel", "Litres"], ["Diesel", 1]]
AWKWARD = {
    "ledger": [
        *(each[0] for cases in (ledgers.READ, ledgers.LEFT_OUT, ledgers.ASKED) for each in cases.values()),
        *(b"", b"%PDF-1.7", b"PK\x03\x04 cut off", b"a," * 2000, b"\0\0\0\0"),
        as_workbook("xlsx", {"2023": BILLS, "2024": BILLS}),
        "Fuel,Litres",
        'Fuel,Litres|"Diesel,1|Diesel,2',
        "Fuel,Cost,CO2e|Diesel,1,2",
        "Fuel,Jan,Feb,Mata uang|Diesel,1,2,IDR",
        "Fuel;Litres|Diesel;1.500",
        "Fuel;Litres|Diesel;1.5|Diesel;2,5",
        'Fuel,Litres|Diesel,"1,500"|Diesel,-9000|Diesel,1,2,3|Fuel,Litres|Diesel,x|Mud,1|,3|Diesel,1e30',
        "Fuel,Jan (L),Feb (L),Mar (L)|Diesel,1,x,1e30",
        "Fuel,Litres|Diesel,1500.5|Diesel,2|Total,1900",
        "Fuel,Litres|Diesel,1500.5|Diesel,2|Total,1502.5",
        "Fuel,Qty,Unit|Diesel,1,gallons|Electricity,2,L|Coal,3,tons|Gas,4,kg|Diesel,5,buckets|Diesel,6,drums",
        "Fuel,Litres|B35,1",
        "Date,Fuel,Litres|01/02/2024,Diesel,1|?,Diesel,2",
        "Date,Fuel,Litres|21/02/24,Diesel,1|22/03/24,Diesel,2",
    ],
    "inventory": [
        *(each[0] for cases in (inventories.READ, inventories.ASKED) for each in cases.values()),
        "Species,DBH (cm),Count,Height (m)|Teak,x,1,9|Teak,0,1,9|Teak,9,0,9|Teak,9,1.5,9|Teak,9,,900|Bamboo,5,1,9|,9",
        "Species,DBH (in)|Teak,900",
        "Species,Size|Teak,20",
        "Species,Foo|Teak,20",
        "Species,DBH (cm),Plot,Plot area|Teak,20,1,0.1|Teak,20+10,1,0.1|Teak,50+,1,0.1|Teak,H3xR10,1,0.1",
    ],
    "attendees": [
        "City,People,Mode|Seoul,2,taxi|Xyzzy,,broom|Seoul,0,|Seoul,1.5,|Thailand,1,|Total,4,",
        "Name,City,Attending|Ann,Seoul,yes|Ann,Seoul,yes|Bob,Seoul,no|Cy,Seoul,perhaps",
        "Foo,Bar|1,Seoul|2,Busan",
        "City,City|Seoul,Busan",
    ],
}
FILES = {
    f"{kind} {number}": (kind, each.replace("|", "\n").encode() if isinstance(each, str) else each)
    for kind, contents in AWKWARD.items()
    for number, each in enumerate(contents)
}
FILES |= {path.name: (kind, path.read_bytes()) for kind in READERS for path in sorted(SAMPLES.glob(f"{kind}*"))}


def outcomes(kind, data):
    """Each step to a reading or a refusal, always taking the first choice."""
    steps, choices = [], Choices()
    while True:
        steps.append(outcome := read_file(data, READERS[kind], choices))
        if not isinstance(outcome.problem, Question):
            return steps
        choices = choices.plus(*outcome.problem.choices[0].answers)


def facts(outcome):
    """What may not depend on the language."""
    if (read := outcome.reading) is None:
        return outcome.marks, [each.args for each in getattr(outcome.problem, "choices", ())]
    unsure = [(each.option, each.name, each.count) for each in read.unsure]
    rows = read.counted.tolist(), read.reasons.given.tolist()
    return outcome.marks, read.inputs, read.columns, rows, unsure, len(read.warnings), list(read.check_data)


def texts(outcome):
    if (read := outcome.reading) is None:
        return [str(outcome.problem), *(each.label for each in getattr(outcome.problem, "choices", ()))]
    check = [str(cell) for heading, cells in read.check.items() for cell in (heading, *cells)]
    meanings = [each.taken_as for each in read.unsure if each.option != "--place"]
    return [read.summary, *read.understood, *read.notes(), *read.reasons.texts, *check, *meanings]


def own_words(outcome):
    if (table := outcome.table) is None:
        return set()
    cells = {cell for index in range(len(table)) for cell in table.row(index)} | {*table.headers, *table.sheets}
    return {word for cell in cells for word in (cell, *cell.split()) if len(word) > 1}


@pytest.mark.parametrize("name", FILES)
def test_a_file_is_read_alike_and_told_of_in_the_readers_language(with_pseudo, name):
    with language.speaking(pseudo_language.CODE):
        steps = outcomes(*FILES[name])
        text = "\n".join(text for each in steps for text in texts(each))
    assert list(map(facts, steps)) == list(map(facts, outcomes(*FILES[name])))
    assert untranslated(text, {*SYMBOLS, *(word for each in steps for word in own_words(each))}) == []
    assert "{" not in text and "\ue001" not in text


def without_words(data):
    """Every key and number of some JSON."""
    if isinstance(data, dict):
        return {key: without_words(value) for key, value in data.items()}
    return list(map(without_words, data)) if isinstance(data, list) else None if isinstance(data, str) else data


@pytest.mark.parametrize("kind", READERS)
def test_the_commands_keep_their_keys_numbers_and_headers(with_pseudo, tmp_path, kind):
    file = EXAMPLES / f"{kind}-sample.csv"
    command = (kind, file, *(("--venue", "Seoul") if kind == "attendees" else ()))
    other = run(*command, "--json", "--rows", tmp_path / "other", "--language", pseudo_language.CODE).json
    english = run(*command, "--json", "--rows", tmp_path / "english").json
    assert without_words(other) == without_words(english) and other["understood"] != english["understood"]
    assert len({(tmp_path / each).read_bytes().splitlines()[0] for each in ("other", "english")}) == 1


def test_a_question_keeps_its_args_and_a_report_is_translated(with_pseudo, tmp_path):
    (file := tmp_path / "ledger.csv").write_text("Date,Litres\n2024-01-02,1500.5\n2024-01-03,?\n,2\n")
    speak = ("--language", pseudo_language.CODE)
    other, english = (json.loads(run("ledger", file, "--json", *each).out) for each in (speak, ()))
    assert [each["args"] for each in other["choices"]] == [each["args"] for each in english["choices"]]
    assert untranslated(other["question"]) == []
    report = run("ledger", file, "--fuel", "diesel", *speak).out.partition("\n")[2]
    assert untranslated(report, ("date = Date", "quantity = Litres", "diesel")) == [] and "1\u00a0502,5 L" in report
