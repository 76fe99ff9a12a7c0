"""`rootprint backup`."""

from pathlib import Path
from typing import Annotated

import typer

from core.storage.local_files import write_whole
from core.text.errors import InputError
from core.text.language import tr
from rootprint.printing import Language


def backup(
    file: Annotated[Path, typer.Argument(metavar="FILE.zip", help="A new file.")], language: Language = "en"
) -> None:
    """Write all of this computer's own work and rooms into one backup file. Visitors' work is not included."""
    from core.work.library import Library
    from core.workshop import backups

    if file.is_file():
        raise InputError(tr("{path} exists already. Give the backup another name.", path=file))
    write_whole(file, backups.make(Library()))
    print(tr("Your work is backed up in {path}.", path=file))


def register(app: typer.Typer) -> None:
    app.command()(backup)
