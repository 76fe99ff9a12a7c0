"""The phones' page over HTTP, and the door that opens it to a network. Only loopback addresses are used."""

import socket
from types import SimpleNamespace

import httpx
import psutil
import pytest
from pytest import approx
from starlette.applications import Starlette
from starlette.testclient import TestClient

from core.workshop import addresses, people, rooms, store
from core.workshop.group import group
from tests.support import refusal
from web.phones import door, page

ANSWER = {"do": "answer", "diet": "vegetarian"}


@pytest.fixture
def opened():
    return rooms.create({"method": "individual", "country": "THA", "title": "<script>alert(1)</script>"})


@pytest.fixture
def phone(opened):
    client = TestClient(Starlette(routes=door.ROUTES), "http://localhost", client=(opened[0].code, 1))
    client.address = f"/join?room={opened[0].code}"
    client.first = client.get(client.address)
    return client


def test_the_page_is_small_whole_and_escaped(phone):
    assert (
        len(phone.first.content) < 50_000 and "src=" not in phone.first.text and "<script>alert" not in phone.first.text
    )
    assert {"HttpOnly", "SameSite=lax"} <= set(phone.first.headers["set-cookie"].split("; "))
    assert "Room code" in phone.get("/join").text
    assert '"><b>' not in phone.get("/join", params={"room": '"><b>'}).text
    assert '"><b>' not in phone.post(phone.address, data=ANSWER | {"team": '"><b>', "people.exact": '"><b>'}).text


def test_sending_twice_counts_once(phone, opened):
    assert all("Saved." in phone.post(phone.address, data=ANSWER).text for _ in range(2))
    assert len(group(opened[0].code).members) == 1
    assert "withdrawn" in phone.post(phone.address, data={"do": "withdraw"}).text
    assert "Saved." not in phone.get(f"{phone.address}&done=answer").text


def test_a_cookie_from_the_first_release_still_works(phone, opened):
    people.save(opened[0], "a" * 43, {})
    phone.cookies.clear()
    assert "Your footprint" in phone.get(phone.address, headers={"Cookie": f"{page.COOKIE}={'a' * 43}"}).text


def test_a_bill_or_an_exact_figure_wins_over_a_choice(phone, opened):
    phone.post(phone.address, data=ANSWER | {"kwh_per_month": "80", "bill": "2100", "car_km_per_week.exact": "2,5"})
    (member,) = group(opened[0].code).members
    assert (member.answers["kwh_per_month"], member.answers["car_km_per_week"]) == approx((2100 / 4.2, 2.5))


def test_a_bad_answer_is_named_and_nothing_is_lost(phone):
    reply = phone.post(phone.address, data=ANSWER | {"car_km_per_week.exact": "99999"})
    assert reply.status_code == 400 and "from 0 to 5,000" in reply.text and "Saved." not in reply.text
    assert 'value="99999"' in reply.text and 'value="vegetarian" checked' in reply.text


def test_a_store_that_fails_says_so_and_keeps_the_form(phone):
    with store.ROOMS.writing() as db:
        db.execute("PRAGMA query_only = ON")
    reply = phone.post(phone.address, data=ANSWER)
    assert reply.status_code == 503 and "Nothing was saved" in reply.text and 'value="vegetarian" checked' in reply.text


def test_what_is_refused(phone, opened):
    for headers in ({"Origin": "http://other.example"}, {"Origin": "null"}, {"Sec-Fetch-Site": "cross-site"}):
        assert phone.post(phone.address, data=ANSWER, headers=headers).status_code == 403
    assert phone.post(phone.address, data=ANSWER | {"team": "x" * 9000}).status_code == 413
    phone.cookies.clear()
    assert "needs a cookie" in phone.post(phone.address, data=ANSWER).text
    assert not group(opened[0].code).members
    codes = [phone.get(f"/join{path}?room=WRONG").status_code for path in ("", "/phase") * 10]
    assert set(codes) == {404} and phone.get(phone.address).status_code == 429


def test_the_door_opens_the_phones_routes_alone_and_closes_again(opened, monkeypatch):
    monkeypatch.setenv(addresses.ADDRESSES_VARIABLE, "127.0.0.1")
    assert "no longer has" in refusal(door.open_at, "127.0.0.9", 0)
    url, code = door.open_at("127.0.0.1", 0).url, opened[0].code
    with httpx.Client(base_url=url, trust_env=False) as client:
        assert code not in page.reached and client.get(f"/join?room={code}").status_code == 200 and code in page.reached
        for path in ("/workshop", "/event", "/_stcore/health", "/api/ghg/scope-one/calculate?test=true"):
            assert client.get(path).status_code == 404
        assert client.get("/join", headers={"Host": "other.example"}).status_code == 400
    door.close()
    door.reopen_after_a_crash()
    with pytest.raises(httpx.ConnectError):
        httpx.get(url, trust_env=False)


def test_wifi_comes_before_a_virtual_adapter(monkeypatch):
    adapters = {
        "Ethernet 2": ("192.168.77.1", "0A-00-27-00-00-05"),
        "docker0": ("172.17.0.1", ""),
        "Wi-Fi": ("10.0.0.7", ""),
    }
    listed = {
        name: [SimpleNamespace(family=socket.AF_INET, address=ip), SimpleNamespace(family=psutil.AF_LINK, address=mac)]
        for name, (ip, mac) in adapters.items()
    }
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: listed)
    monkeypatch.setattr(psutil, "net_if_stats", lambda: dict.fromkeys(listed, SimpleNamespace(isup=True)))
    assert addresses.lan_address() == "10.0.0.7" and len(addresses.lan_addresses()) == 3
