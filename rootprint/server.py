"""Start the app of `streamlit_app.py` with the settings that `rootprint serve` was given."""

import os
import socket
import threading
import time
import tomllib
import webbrowser
from collections.abc import Iterator
from importlib import import_module
from typing import Any
from urllib.parse import urlsplit

from core.text.errors import InputError
from core.workshop import addresses
from rootprint._location import APP_FOLDER
from web.scope_one import PATH

LOOPBACK, EVERY_INTERFACE = "127.0.0.1", "0.0.0.0"
START_SECONDS = 60


def _flat(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        yield from _flat(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]


def settings(port: int, lan: bool, public_url: str | None) -> dict[str, Any]:
    """Streamlit reads config.toml only from the folder it starts in, so its settings are passed on here."""
    config = dict(_flat(tomllib.loads((APP_FOLDER / ".streamlit" / "config.toml").read_text(encoding="utf-8"))))
    if public_url:
        config["browser.serverAddress"] = urlsplit(public_url).hostname
    return config | {
        "server.port": port,
        "server.address": EVERY_INTERFACE if lan else LOOPBACK,
        "server.headless": True,
        "logger.hideWelcomeMessage": True,
        "logger.level": "warning",
    }


def announcement(port: int, lan: bool, reachable: str | None) -> str:
    lines = [f"Rootprint is at http://localhost:{port} (the API at {PATH}). Ctrl+C stops it."]
    if lan:
        lines.append("It is listening on the local network: anyone on this network can open it, without encryption.")
    lines.append(
        f"Phones join through {reachable}"
        if reachable
        else "Only this computer can reach it. The Workshop page can let phones join."
    )
    return "\n".join(lines)


def _check_free(address: str, port: int) -> None:
    try:
        socket.create_server((address, port)).close()
    except OSError as error:
        raise InputError(
            f"port {port} cannot be used ({os.strerror(error.errno or 0)}). Try another.", "--port"
        ) from None


def _open_when_listening(port: int) -> None:
    deadline = time.monotonic() + START_SECONDS
    while time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex((LOOPBACK, port)) == 0:
                webbrowser.open(f"http://localhost:{port}")
                return
        time.sleep(0.2)


def run(port: int, open_browser: bool, lan: bool, public_url: str | None) -> None:
    reachable = addresses.base_url(port, lan, public_url)
    config = settings(port, lan, public_url)
    _check_free(config["server.address"], port)
    if reachable:
        os.environ[addresses.PUBLIC_URL_VARIABLE] = reachable
    if public_url:
        os.environ[addresses.PROXY_VARIABLE] = "1"
    app = import_module("streamlit_app").app
    print(announcement(port, lan, reachable), flush=True)
    if open_browser:
        threading.Thread(target=_open_when_listening, args=(port,), daemon=True).start()
    app.run(config=config)
