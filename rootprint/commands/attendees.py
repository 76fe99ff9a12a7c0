"""`rootprint attendees`."""

from typing import Annotated

import typer
from typer import Option

from core.scenarios.calculate import calculate
from core.scenarios.result import Result
from core.text.language import tr
from rootprint import reading_files
from rootprint.printing import AsJson, Language
from rootprint.reading_files import Columns, Country, Decimal, Encoding, Factors, File, HeaderRow, LastRow, Rows, Sheet


def _totals(result: Result) -> reading_files.Totals:
    from core.present.views import journeys

    return {"by_origin": journeys.totals(result)}


def attendees(
    context: typer.Context,
    file: File,
    venue: Annotated[str, Option(metavar="PLACE", help="A city, a country or an airport's code.")],
    place: Annotated[list[str] | None, Option(metavar="NAME=PLACE", help="What one of the file's names means.")] = None,
    factors: Factors = "published",
    country: Country = None,
    column: Columns = None,
    sheet: Sheet = None,
    header_row: HeaderRow = None,
    last_row: LastRow = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    rows: Rows = None,
    as_json: AsJson = False,
    language: Language = "en",
) -> None:
    """Count the trips of an event's attendees."""
    from core.intake.attendees.reader import READER
    from core.methods.event_inputs import shown_label

    header = {"method": "event", "factors": factors, "country": country}
    travel_alone = {"attendees": 1, "days": 1, "waste_bag_litres": 0, "venue": venue}
    understood = calculate(header | {"inputs": travel_alone}).scenario.plain()["inputs"]["places"][venue]
    reading = reading_files.read(file, READER, reading_files.choices_given(context), as_json)
    reading.understood.insert(
        0, tr("The venue is {place}.", place=shown_label(understood["name"], understood["country"]))
    )
    result = calculate(header | {"inputs": travel_alone | reading.inputs, "notes": reading.notes()})
    reading_files.report(file, reading, result, _totals, rows, as_json)


def register(app: typer.Typer) -> None:
    app.command()(attendees)
