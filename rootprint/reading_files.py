"""What the commands that read a user's file share: their options, their questions and their output."""

import json
import shlex
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer import Option

from core.intake.choices import ENCODINGS, Choices, Question
from core.scenarios.calculate import calculate
from core.scenarios.result import Result
from core.storage.local_files import read_start, write_whole
from core.text.catalogues import ENGLISH
from core.text.digits import cell, ended, number, styled
from core.text.errors import InputError
from core.text.language import Labels, current, speaking, tr
from rootprint.printing import print_result, section

if TYPE_CHECKING:
    from core.intake.asking import Reader
    from core.intake.reading import Reading

MOST_ROWS_IN_JSON = 1000
MOST_ROWS_PRINTED = 25
HEADINGS = Labels(
    {
        "by_fuel": "By fuel",
        "by_month": "By month",
        "by_gas": "By gas",
        "by_site": "By site",
        "by_year": "By year",
        "change_by_year": "Change by year",
        "by_species": "By species",
        "by_size": "By size",
        "by_origin": "By origin",
    }
)

File = Annotated[Path, typer.Argument(help="A CSV, TSV, text, XLSX, XLS or ODS file.")]
Columns = Annotated[list[str] | None, Option(metavar="ROLE=HEADER", help="A role's column, by header or as #3.")]
Sheet = Annotated[str | None, Option(metavar="NAME", help="The workbook's sheet to read.")]
HeaderRow = Annotated[str | None, Option(metavar="N", help="The number of the row that holds the headers.")]
LastRow = Annotated[str | None, Option(metavar="N", help="The number of the last row to read.")]
Rows = Annotated[Path | None, Option(metavar="OUT.csv", help="Write one line for each data row, skipped or not.")]
Decimal = Annotated[str | None, Option(metavar="point|comma", help="The decimal mark, if the file leaves it open.")]
Encoding = Annotated[str | None, Option(metavar="NAME", help=f"One of {', '.join(ENCODINGS)}.")]
Factors = Annotated[str, Option(metavar="SET", help="published or current.")]
Country = Annotated[str | None, Option(metavar="ISO3", help="The country, such as THA.")]
Totals = dict[str, dict[str, Any]]


def choices_given(context: typer.Context) -> Choices:
    """The command's options, as answers for its reader. The language says nothing about the file."""
    options = {name: value for name, value in context.params.items() if value is not None and name != "language"}
    given = ((f"--{name.replace('_', '-')}", value) for name, value in options.items())
    listed = ((option, value if isinstance(value, list | tuple) else [value]) for option, value in given)
    return Choices(tuple((option, str(each)) for option, values in listed for each in values))


def _show_progress(share: float) -> None:
    if sys.stderr.isatty():
        print("\r" + tr("Reading: {share}", share=styled(share, ".0%")) + "\r", end="", file=sys.stderr)


def read(file: Path, reader: "Reader", choices: Choices, as_json: bool) -> "Reading":
    """The reading, or a refusal. A question lists what to add to the command, and with --json is printed as data."""
    from core.intake.asking import read_file
    from core.intake.tables.raw_cells import MOST_BYTES

    outcome = read_file(read_start(file, MOST_BYTES), reader, choices, _show_progress)
    if isinstance(question := outcome.problem, Question):
        if as_json:
            print(json.dumps(question.as_data(), indent=2))
        ways = (f"  {shlex.join(each.args)}   ({each.label})" for each in question.choices)
        raise InputError("\n".join([question.text, tr("Add one of these to the command:"), *ways]))
    if outcome.reading is None:
        raise outcome.problem or AssertionError
    return outcome.reading


def _total_row(key: str, name: str, value: Any) -> tuple[str, str, str]:
    if isinstance(value, dict):
        return (
            name,
            number(value["stored_kg_c"]),
            tr("kg C; {uptake} a year", uptake=number(value["uptake_kg_c_per_year"])),
        )
    return (name, styled(value, "+.1%"), "") if key == "change_by_year" else (name, number(value, 4), "kg CO₂e")


def _print_reading(reading: "Reading", skipped: int) -> None:
    print(f"\n{ended(reading.summary)}", *reading.understood, sep="\n  ")
    columns = ", ".join(f"{role} = {header}" for role, header in reading.columns.items())
    print("  " + tr("Columns: {columns}", columns=columns))
    for problem in reading.problems(MOST_ROWS_PRINTED):
        row = tr("Row {row}, in part", row=problem["row"]) if problem["partly"] else tr("Row {row}", row=problem["row"])
        print(f"  {row}: {problem['reason']}")
    if skipped > MOST_ROWS_PRINTED:
        print("  " + tr("...and more: {option} lists them all.", option="--rows OUT.csv"))
    if reading.unsure:
        print("\n" + tr("Names that you can mend"))
    for each in reading.unsure[:MOST_ROWS_PRINTED]:
        taken = tr("taken as {meaning}", meaning=each.taken_as) if each.taken_as else tr("not known")
        print(f"  {each.option} {shlex.quote(each.name + '=…')}   ({number(each.count)}; {taken})")
    if reading.check:
        print("\n" + tr("Check these against your file"), " | ".join(reading.check), sep="\n  ")
    for cells in zip(*reading.check.values(), strict=True):
        print("  " + " | ".join(map(cell, cells)))


def _in_english(totals: Callable[[Result], Totals], result: Result) -> Totals:
    """Totals go by the names of fuels and places, which as JSON keys must not change with the language."""
    if current().code == ENGLISH:
        return totals(result)
    with speaking(ENGLISH):
        return totals(calculate(result.scenario.plain()))


def report(
    file: Path, reading: "Reading", result: Result, totals: Callable[[Result], Totals], rows: Path | None, as_json: bool
) -> None:
    from core.present.safe_csv import csv_bytes

    if rows:
        if rows.exists() and rows.samefile(file):
            raise InputError(tr("must not be the file that is being read."), "--rows")
        write_whole(rows, csv_bytes(reading.rows(result)))
    skipped = len(reading.table) - reading.rows_counted
    if as_json:
        about = {
            "rows_counted": reading.rows_counted,
            "rows_skipped": skipped,
            "understood": reading.understood,
            "problem_rows": reading.problems(MOST_ROWS_IN_JSON),
            "unsure_names": [vars(each) for each in reading.unsure[:MOST_ROWS_IN_JSON]],
            "check": reading.check_data,
        }
        print_result(result, True, extra=about | _in_english(totals, result))
        return
    print_result(result, False, working=False)
    for key, groups in totals(result).items():
        print("\n".join(section(HEADINGS[key], (_total_row(key, *each) for each in groups.items()))))
    _print_reading(reading, skipped)
