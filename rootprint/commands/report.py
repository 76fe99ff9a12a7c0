"""`rootprint report`."""

from pathlib import Path
from typing import Annotated

import typer

from core.methods.project_logo import MOST_BYTES, keep
from core.scenarios.calculate import calculate
from core.scenarios.files import read_scenario
from core.storage.local_files import read_start, write_whole
from core.text.errors import InputError
from core.text.language import tr
from rootprint.printing import Language


def report(
    scenario: Annotated[Path, typer.Argument(help="A YAML or JSON scenario.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="Ends in .pptx, .html, .xlsx or .csv.")],
    logo: Annotated[Path | None, typer.Option(help="A PNG or JPEG of up to 5 MB, for a project.")] = None,
    language: Language = "en",
) -> None:
    """Write slides, a report, a workbook or the lines of a scenario."""
    from core.present.export import render
    from core.present.report import report_of

    read = read_scenario(scenario)
    if logo:
        if read.method.id != "project":
            raise InputError(tr("is only for the project method."), "--logo")
        read = read.changed(inputs=read.inputs.plain() | {"logo": keep(read_start(logo, MOST_BYTES), logo.name)})
    write_whole(output, render(report_of(calculate(read)), output.suffix))
    print(tr("Wrote {output}", output=output))


def register(app: typer.Typer) -> None:
    app.command()(report)
