"""Choose a report's format by its suffix."""

import re
from importlib import import_module

from ..text.errors import InputError, unknown_name
from ..text.language import marked, tr
from .report import Report

# Each format's module, its label for `tr`, and its media type.
FORMATS = {
    ".pptx": ("slides", marked("Slides"), "application/vnd.openxmlformats-officedocument.presentationml.presentation"),
    ".html": ("web_page", marked("Report to print"), "text/html"),
    ".xlsx": ("workbook", marked("Workbook"), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    ".csv": ("lines_csv", marked("Lines"), "text/csv"),
}


def render(report: Report, suffix: str) -> bytes:
    if suffix.lower() not in FORMATS:
        raise InputError(f"{tr('File ending')}: {unknown_name(suffix, FORMATS)}")
    data: bytes = import_module(f".formats.{FORMATS[suffix.lower()][0]}", __package__).render(report)
    return data


def file_name(title: str, suffix: str) -> str:
    """A name that any system accepts, in the title's own script."""
    return (re.sub(r"[\x00-,./:-@\[-`{-\x7f]+", "-", title).strip("-")[:60] or "rootprint") + suffix
