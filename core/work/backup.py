"""Putting an owner's pieces of work into a backup, and adding those of a backup to their work."""

from dataclasses import replace

from ..scenarios.files import MOST_BYTES, as_file, parse, parse_json
from ..text.language import tr
from .backup_file import LARGEST_PART, LARGEST_TEXT, Archive, FileEntry, PieceEntry, part_name
from .library import Library, Listed, shown_name, with_name
from .state import AttachedFile, State, digest_of


def parts_of(library: Library, listed: Listed) -> tuple[PieceEntry, dict[str, bytes]]:
    """A piece's entry in the table of contents, and its parts by their paths. Its history stays behind."""
    state = library.get(listed.id).state
    path = f"scenarios/{part_name(state.name or state.method)} {listed.id}.yaml"
    parts, file = {path: as_file(state.scenario | state.stamps)}, None
    if state.file:
        file_path = f"files/{listed.id} {part_name(state.file.name)}"
        parts[file_path] = library.file(listed.id, state.file.digest)
        file = FileEntry(path=file_path, name=state.file.name, answers=state.file.answers, counted=state.file.counted)
    dates = {"created": listed.created, "changed": listed.changed}
    entry = PieceEntry(
        id=listed.id, scenario=path, example=state.example, set_aside=state.set_aside, file=file, **dates
    )
    return entry, parts


def _read(archive: Archive, entry: PieceEntry) -> tuple[State, dict[str, bytes]]:
    text = archive.read(entry.scenario)
    state = State.as_typed(parse(text) if len(text) <= MOST_BYTES else parse_json(text, LARGEST_TEXT))
    state = replace(state, example=entry.example, set_aside=entry.set_aside)
    if entry.file is None:
        return state, {}
    data = archive.read(entry.file.path, LARGEST_PART)
    file = AttachedFile(entry.file.name, digest_of(data), entry.file.answers, entry.file.counted)
    return replace(state, file=file), {file.digest: data}


def restore_piece(library: Library, archive: Archive, entry: PieceEntry) -> bool:
    """Add a backup's piece to a library. False if it is there already.

    If the library's own has changed since, both are kept. The backup's then takes an id that follows from what it
    holds, so that restoring twice adds it once.
    """
    state, files = _read(archive, entry)
    piece_id = entry.id
    with library.database.writing():
        if library.revision(piece_id) is not None and not _is_the_same(library.get(piece_id).state, state):
            piece_id = digest_of(f"{piece_id}{state.mark}".encode())[: len(piece_id)]
            state = with_name(state, tr("{name} (from a backup)", name=shown_name(state.name)[:90]))
        if library.revision(piece_id) is None:
            library.add(state, files, piece_id)
            library.set_dates(piece_id, entry.created, entry.changed)
        elif library.get(piece_id).deleted:
            library.bring_back(piece_id)
        else:
            return False
    return True


def _is_the_same(own: State, restored: State) -> bool:
    """Reading a scenario file tidies it, so the library's own is tidied before they are compared."""
    return replace(State.as_typed(own.scenario), file=own.file).mark == restored.mark
