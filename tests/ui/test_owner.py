"""Who counts as this computer's owner, and where everyone else's work goes."""

import pytest

from core.storage.database import data_folder
from core.work.owners import COMPUTER, new_secret
from core.workshop.addresses import PROXY_VARIABLE
from tests.core.work.test_library import event
from ui.owner import is_this_computer, keeping_for

HERE, OWN = "http://localhost:8501/event", {"Host": "localhost:8501", "Origin": "http://localhost:8501"}


@pytest.mark.parametrize(
    ("address", "headers", "url"),
    [
        ("192.168.1.7", OWN, HERE),
        (None, OWN | {"X-Forwarded-For": "127.0.0.1"}, HERE),
        (None, OWN | {"Via": "1.1 proxy"}, HERE),
        (None, OWN | {"Host": "trees.example"}, HERE),
        (None, OWN | {"Origin": "https://trees.example"}, HERE),
        (None, OWN, "https://trees.example/event"),
        (None, OWN | {"Host": "["}, HERE),
    ],
)
def test_any_sign_of_a_network_or_a_proxy_makes_a_visitor(address, headers, url):
    assert is_this_computer(None, OWN, HERE) and not is_this_computer(address, headers, url)


def test_behind_a_proxy_nobody_is_the_computers_owner(monkeypatch):
    monkeypatch.setenv(PROXY_VARIABLE, "1")
    assert not is_this_computer(None, OWN, HERE)


def test_the_computer_needs_no_cookie_and_a_visitor_is_known_by_theirs():
    token = new_secret()
    assert keeping_for(True, None, HERE).library.owner == keeping_for(True, token, HERE).library.owner == COMPUTER
    piece = keeping_for(False, token, HERE).library.add(event())
    assert keeping_for(False, token, HERE).library.get(piece.id) == piece


@pytest.mark.parametrize(
    ("token", "url", "why"),
    [
        (None, HERE, "cookie"),
        ("computer", HERE, "cookie"),
        (new_secret(), "https://rootprint.streamlit.app/event", "no lasting storage"),
    ],
    ids=["no cookie", "not our cookie", "Community Cloud"],
)
def test_where_nothing_can_be_kept_the_visit_works_in_memory(token, url, why):
    keeping = keeping_for(False, token, url)
    keeping.library.add(event())
    assert why in keeping.why_not_saved and len(keeping.library.listed()) == 1 and not data_folder().exists()
