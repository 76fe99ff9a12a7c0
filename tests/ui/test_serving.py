"""The two ways of starting give one app, which on loopback answers only to its own names."""

import socket

import httpx
import pytest
from websockets.asyncio.client import connect
from websockets.exceptions import InvalidStatus

from benchmarks.driver import SERVE, serving, streamlit_run
from tests.support import awaited
from ui.serving import allowed_hosts
from web.scope_one import PATH

BEHIND_A_PROXY = (*SERVE[:-1], "--public-url", "https://trees.example/r", "--port")


async def opens_a_websocket(server, name):
    try:
        own = socket.create_connection(("127.0.0.1", server.port))
        async with connect(f"ws://{name}/_stcore/stream", sock=own, origin=f"http://{name}", proxy=None):
            return True
    except InvalidStatus:
        return False


@pytest.mark.parametrize(
    "command", [SERVE, streamlit_run("streamlit_app.py"), BEHIND_A_PROXY], ids=["serve", "streamlit run", "proxy"]
)
def test_the_same_routes_and_only_our_own_names(command, tmp_path):
    names = {"localhost:8501": True, "[::1]": True, "other.example": False, "trees.example": command is BEHIND_A_PROXY}
    with serving(tmp_path, command) as server, httpx.Client(base_url=server.url, trust_env=False) as client:
        for name, known in names.items():
            for address in ("/event", f"{PATH}?test=true"):
                assert client.get(address, headers={"Host": name}).status_code == (200 if known else 400)
            assert awaited(opens_a_websocket(server, name)) == known
        assert client.get(f"{PATH}?test=true").json()["expectedFromExcel"]


def test_on_a_network_any_name_is_answered():
    assert allowed_hosts("0.0.0.0", "localhost") == allowed_hosts(None, "localhost") == []


@pytest.mark.parametrize("command", [SERVE, streamlit_run("streamlit_app.py")], ids=["serve", "streamlit run"])
def test_the_server_sets_the_owners_cookie_and_renews_it(command, tmp_path):
    page = {"Accept": "text/html"}
    with serving(tmp_path, command) as server, httpx.Client(base_url=server.url, trust_env=False) as client:
        first, again = (client.get("/event", headers=page).headers["set-cookie"] for _ in range(2))
        assert first == again and {"HttpOnly", "SameSite=Lax", "Max-Age=34560000"} <= set(first.split("; "))
        assert client.get("/", headers=page | {"X-Forwarded-Proto": "https"}).headers["set-cookie"].endswith("Secure")
        assert "set-cookie" not in client.get("/", headers=page | {"Sec-Fetch-Dest": "iframe"}).headers
