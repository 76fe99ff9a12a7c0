"""Where the `rootprint` command starts."""

import atexit
import gc
import io
import os
import sys

from rootprint._location import APP_FOLDER

REFUSED = 2


def main() -> None:
    # The command has its process to itself, so unlike the library it may put the app's folders on the path.
    if sys.path[:1] != [str(APP_FOLDER)]:
        sys.path.insert(0, str(APP_FOLDER))
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # Looking for them reads every installed package.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy starts sooner, and nothing here uses its threads.
    gc.set_threshold(10_000)
    atexit.register(gc.freeze)  # Python's last search for garbage takes a tenth of a short command's time.
    from core.text.errors import InputError
    from rootprint.command_line import with_commands

    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe defaults to a code page that has no CO₂, Thai or Korean.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        with_commands("".join(sys.argv[1:2]))(prog_name="rootprint")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(REFUSED)
