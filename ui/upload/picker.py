"""Bring your own file: take an upload and read it into the inputs."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from core.intake.asking import Outcome, Reader, read_file
from core.intake.choices import Answer, Choices, Question
from core.intake.reading import Reading
from core.scenarios.examples import FOLDER
from core.text.digits import ended
from core.text.language import current, marked, tr
from ui.calculator import memory
from ui.calculator.draft import Draft
from ui.text import plain

TYPES = ["csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods"]
# The scenario's own settings, which a reader may need and which are not remembered as answers.
SETTINGS = {"--factors": "factors", "--country": "country", "--venue": "inputs.venue", "--setting": "inputs.setting"}
WAITING = marked("Your file has not been counted yet. See “How your file was read”.")


@dataclass(frozen=True)
class Door:
    """One kind of upload.

    `name` starts its template's file name, and `take` puts a reading's inputs in the draft. `options` are what can be
    chosen by hand, each with its label and values. `meanings` gives, by option, what an unsure name may be mended to.
    """

    name: str
    label: str
    reader: Reader
    take: Callable[[Draft, Reading, str], None]
    options: Mapping[str, tuple[str, Mapping[str, str]]] = field(default_factory=dict)
    meanings: Mapping[str, Callable[[], Mapping[str, str]]] = field(default_factory=dict)


@dataclass
class Upload:
    """A file with the user's answers so far. Its `outcome` is None until it has been read with them.

    `language` is the one that the outcome is worded in.
    """

    name: str
    data: bytes
    choices: Choices = field(default_factory=Choices)
    outcome: Outcome | None = None
    shape: str = ""
    remembered: bool = False
    language: str = ""

    def answer(self, *answers: Answer) -> None:
        self.choices, self.outcome = self.choices.plus(*answers), None


def replacing(*keys: str) -> Callable[[Draft, Reading, str], None]:
    """A `take` that replaces some inputs, and names the scenario after the file."""

    def take(draft: Draft, reading: Reading, name: str) -> None:
        for key in keys:
            draft.set(f"inputs.{key}", reading.inputs.get(key))
        draft.set("name", name[:120])

    return take


def _shape(door: Door, outcome: Outcome) -> str:
    """What next month's file has in common with this one: its headers without their numbers, or else its question."""
    about: Any = outcome.table.headers if outcome.table else str(outcome.problem)
    return hashlib.sha256("".join(x for x in f"{door.name}{about}" if not x.isdigit()).encode()).hexdigest()[:12]


def _outcome(draft: Draft, upload: Upload, door: Door) -> Outcome:
    bar = st.progress(0.0, tr("Reading the file…"))
    settings = ((option, str(draft.get(path))) for option, path in SETTINGS.items() if draft.get(path))
    choices = upload.choices.plus(*settings)
    return read_file(
        upload.data, door.reader, choices, lambda share: bar.progress(min(share, 1), tr("Reading the file…"))
    )


def _read(draft: Draft, upload: Upload, door: Door) -> None:
    """A file that cannot be counted yet leaves the inputs as they were, but their result is not shown as its own."""
    if factors := upload.choices.text("--factors"):
        draft.set("factors", factors)
        upload.choices = upload.choices.without("--factors")
    outcome = _outcome(draft, upload, door)
    if not upload.shape:
        upload.shape = _shape(door, outcome)
        if earlier := memory.answers().get(upload.shape):
            upload.choices = Choices(earlier)
            again = _outcome(draft, upload, door)
            upload.remembered = again.problem is None or isinstance(again.problem, Question)
            outcome, upload.choices = (again, upload.choices) if upload.remembered else (outcome, Choices())
    upload.outcome, upload.language = outcome, current().code
    draft.wait(None if outcome.reading else WAITING)
    if outcome.reading:
        door.take(draft, outcome.reading, upload.name)
        draft.set("notes", outcome.reading.notes(), redraw=True)
        memory.remember_answers(upload.shape, upload.choices.answers)
    st.rerun()


def _start(draft: Draft, name: str, data: bytes) -> None:
    draft.keep_own()
    draft.upload = Upload("".join(filter(str.isprintable, name)), data)


def put_aside(draft: Draft) -> None:
    draft.upload = None
    draft.wait(None)


def _uploaded(draft: Draft, key: str) -> None:
    if (file := st.session_state[key]) is None:
        put_aside(draft)
    else:
        _start(draft, file.name, file.getvalue())


def read_if_needed(draft: Draft, door: Door) -> None:
    if (upload := draft.upload) is None:
        return
    if upload.outcome is None:
        _read(draft, upload, door)
    elif upload.language != current().code:
        # Only the words are renewed, since the inputs may have been changed by hand since.
        upload.outcome, upload.language = _outcome(draft, upload, door), current().code
        if upload.outcome.reading and draft.get("notes"):
            draft.set("notes", upload.outcome.reading.notes())
        st.rerun()


def show(draft: Draft, door: Door) -> None:
    key = f"upload:{door.name}"
    label = tr("{file} (CSV, TSV, text, XLSX, XLS or ODS)", file=door.label)
    st.file_uploader(label, TYPES, key=key, on_change=_uploaded, args=(draft, key))
    template, sample = (FOLDER / "files" / f"{door.name}-{each}.csv" for each in ("template", "sample"))
    with st.container(horizontal=True):
        for path, label in ((template, tr("Template")), (sample, tr("Sample"))):
            st.download_button(
                label,
                path.read_bytes,
                path.name,
                "text/csv",
                on_click="ignore",
                type="tertiary",
                icon=":material/download:",
            )
        st.button(
            tr("Try the sample"),
            on_click=lambda: _start(draft, sample.name, sample.read_bytes()),
            type="tertiary",
            icon=":material/play_arrow:",
        )
    if draft.upload and draft.upload.outcome and (reading := draft.upload.outcome.reading):
        st.success(plain(f"{draft.upload.name}: {ended(reading.summary)}"), icon=":material/check:")
