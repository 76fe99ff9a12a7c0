"""`rootprint restore`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from core.storage.local_files import read_start
from core.text.errors import InputError
from rootprint.printing import AsJson, Language

LARGEST_BACKUP = 4_000_000_000


def restore(
    file: Annotated[Path, typer.Argument(metavar="FILE.zip")], as_json: AsJson = False, language: Language = "en"
) -> None:
    """Add the work and rooms of a backup file to this computer's own. Nothing is overwritten."""
    from core.work.library import Library
    from core.workshop import backups

    size = min(file.stat().st_size, LARGEST_BACKUP) if file.is_file() else 0
    restored = backups.restore(Library(), read_start(file, size))
    print(json.dumps(vars(restored), indent=2, ensure_ascii=False) if as_json else restored.summary)
    if restored.problems:
        raise InputError("\n".join(restored.problems))


def register(app: typer.Typer) -> None:
    app.command()(restore)
