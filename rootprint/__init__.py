"""Rootprint from Python.

    import rootprint
    result = rootprint.calculate({"method": "individual", "inputs": {"diet": "vegetarian"}})
    result.total_kg_co2e

The names in `__all__` are the whole public interface; see docs/scenarios.md. Importing this adds no other top-level
name and leaves `sys.path` alone.
"""

import os
import sys
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rootprint._location import APP_FOLDER

if TYPE_CHECKING:
    from core.scenarios.result import Result
    from core.text.errors import InputError

__all__ = ["InputError", "Result", "calculate", "load"]
__version__ = "1.1.0"

# `core` imports its own modules relatively, so it can be loaded as `rootprint.core`.
__path__.append(str(APP_FOLDER))
_CLASSES = {"InputError": "text.errors", "Result": "scenarios.result"}


def _from_core(module: str) -> Any:
    """A module of `core`, on first use. The command and the pages load it as plain `core`, and one copy must serve."""
    plain = getattr(sys.modules.get("core"), "__file__", None)
    ours = plain is not None and Path(plain).resolve().parent == APP_FOLDER / "core"
    package = "core" if ours and "rootprint.core" not in sys.modules else "rootprint.core"
    return import_module(f"{package}.{module}")


def __getattr__(name: str) -> Any:
    if name not in _CLASSES:
        raise AttributeError(f"module 'rootprint' has no attribute {name!r}")
    return getattr(_from_core(_CLASSES[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def load(path: str | os.PathLike[str]) -> dict[str, Any]:
    """Read and check a YAML or JSON scenario file, as plain data that you can change and calculate."""
    plain: dict[str, Any] = _from_core("scenarios.files").read_scenario(Path(path)).plain()
    return plain


def calculate(scenario: dict[str, Any]) -> "Result":
    """Calculate a scenario, written as in a scenario file. Bad input raises `InputError`."""
    result: Result = _from_core("scenarios.calculate").calculate(scenario)
    return result
