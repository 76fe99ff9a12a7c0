"""What parsing a data file gave, kept beside Python's compiled files for the next start."""

import marshal
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).with_name("__pycache__")


def parsed(path: Path, parse: Callable[[bytes], dict[str, Any]]) -> dict[str, Any]:
    """The outcome is kept with the very bytes that gave it, so it is never stale. A read-only folder only slows it."""
    text, kept = path.read_bytes(), FOLDER / f"{path.name}.{sys.implementation.cache_tag}.marshal"
    with suppress(OSError, ValueError, EOFError, TypeError):
        source, content = marshal.loads(kept.read_bytes())
        if source == text:
            return dict(content)
    content = parse(text)
    with suppress(OSError, ValueError):
        FOLDER.mkdir(exist_ok=True)
        draft = kept.with_suffix(f".{os.getpid()}.{threading.get_ident()}")
        draft.write_bytes(marshal.dumps((text, content)))
        draft.replace(kept)
    return dict(content)
