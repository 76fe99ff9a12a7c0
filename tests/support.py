"""Short ways to calculate, run the command and need a program."""

import asyncio
import contextlib
import io
import json
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import pytest

from core.methods import METHOD_IDS
from core.scenarios.calculate import calculate
from core.scenarios.examples import example, example_names
from core.text.errors import InputError
from rootprint.cli import main

ROOT = Path(__file__).resolve().parent.parent
SAMPLES = ROOT / "tests" / "samples"
EXAMPLES = {f"{method}: {name}": example(method, name) for method in METHOD_IDS for name in example_names(method)}
FOOTPRINTS = ("individual", "event", "household", "scope1")
AWKWARD = "=1+1 <b>กล้า</b> 먼나무"


def published(method, **inputs):
    return calculate({"method": method, "inputs": inputs})


def current(method, country=None, options=None, **inputs):
    return calculate({"method": method, "factors": "current", "country": country, "options": options, "inputs": inputs})


def refusal(work, *arguments, **named):
    with pytest.raises(InputError) as caught:
        work(*arguments, **named)
    return str(caught.value)


def warns(result, words):
    return any(words in warning for warning in result.warnings)


@dataclass
class Ran:
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)


def run(*words):
    """The command line, in this process."""
    out, err = io.StringIO(), io.StringIO()
    with (
        mock.patch("sys.argv", ["rootprint", *map(str, words)]),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
        pytest.raises(SystemExit) as stopped,
    ):
        main()
    return Ran(stopped.value.code, out.getvalue(), err.getvalue())


def program(*names):
    """A program's path. Without it a test is skipped, except in CI, where it must run."""
    if found := next(filter(None, map(shutil.which, names)), None):
        return found
    message = f"{names[0]} is not installed, and this test needs it."
    pytest.fail(message) if os.environ.get("CI") else pytest.skip(message)
    return None


def awaited(coroutine):
    """Run it in a thread of its own, since Playwright may have an event loop running in this one."""
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, coroutine).result()
