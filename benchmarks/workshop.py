"""A room of phones over plain HTTP, each answering or pledging every few seconds and listening for the phase.

The phones share all the languages between them, and the wall is in Thai.
"""

import asyncio
import os
import random
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.driver import Server, Visit, serving
from benchmarks.figures import say
from core.text import language
from core.work.owners import new_secret
from core.workshop import hosting, people, rooms
from web.routes import allow_many_connections

PHONES, EVERY_SECONDS, WALL_SECONDS, ROUNDS = 1000, 5, 2, 3
MOST_P95, MOST_MB, MOST_PHASE_SECONDS = 0.5, 500, 3
FASTER = (4, 3, 2.5, 2, 1.5)


class Phone:
    """The least of an HTTP client, so that the load generator leaves the processor to the server."""

    def __init__(self, server: Server, code: str) -> None:
        self.port, self.code, self.token = server.port, code, new_secret()
        self.km, self.heard_at, self.language = 0, 0.0, random.choice(language.codes())

    async def _request(self, line: str, body: str = "") -> tuple[asyncio.StreamReader, asyncio.StreamWriter]:
        reader, writer = await asyncio.open_connection("127.0.0.1", self.port)
        headers = f"Host: 127.0.0.1\r\nCookie: rootprint_person={self.token}\r\nX-Page: 1\r\nConnection: close"
        headers += f"\r\nAccept-Language: {self.language}"
        writer.write(
            f"{line}?room={self.code} HTTP/1.1\r\n{headers}\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode()
        )
        return reader, writer

    async def page(self, form: str = "") -> bytes:
        reader, writer = await self._request("POST /join" if form else "GET /join", form)
        reply = await reader.read()
        writer.close()
        assert reply.startswith(b"HTTP/1.1 200") and (not form or b'<p class="notice" role="status">' in reply), reply[
            :200
        ]
        return reply

    async def listen(self) -> None:
        reader, writer = await self._request("GET /join/phase")
        try:
            await reader.readuntil(b"data: pledging")
            self.heard_at = time.monotonic()
            await reader.read()
        finally:
            writer.close()

    async def send(self, pledging: bool) -> None:
        if pledging:
            await self.page(f"do=pledge&pledge={random.choice(('vegetarian', 'save_electricity'))}")
        else:
            await self.page(f"do=answer&car_km_per_week.exact={(km := random.randrange(1, 900))}")
            self.km = km


class Figures(NamedTuple):
    answering: float
    pledging: float
    phase: float
    shown: float
    lost: int
    memory: float


async def _p95(phones: list[Phone], every: float, pledging: bool, rounds: int = ROUNDS) -> float:
    """A wait runs from when the change was due, so falling behind counts."""
    waits, start = list[float](), time.monotonic()

    async def one(phone: Phone, offset: float) -> None:
        for due in (start + offset + turn * every for turn in range(rounds)):
            await asyncio.sleep(due - time.monotonic())
            await phone.send(pledging)
            waits.append(time.monotonic() - due)

    await asyncio.gather(*(one(phone, random.uniform(0, every)) for phone in phones))
    return float(np.percentile(waits, 95))


async def _watch(wall: Visit, server: Server, memory: list[float]) -> None:
    while True:
        await asyncio.sleep(WALL_SECONDS)
        await wall.rerun(fragment=True)
        memory.append(server.memory_mb)


async def _room(server: Server) -> tuple[Figures, float]:
    """The figures at the required pace, and the most requests a second that hold."""
    room, secret = rooms.create({"method": "individual", "language": language.best_match("th")})
    phones, memory = [Phone(server, room.code) for _ in range(PHONES)], list[float]()
    wall = await Visit.open(server, "workshop", f"room={room.code}")
    host = await Visit.open(server, "workshop", f"room={room.code}&host={secret}")
    await phones[0].send(False)
    background = [
        asyncio.create_task(each) for each in (_watch(wall, server, memory), *(phone.listen() for phone in phones))
    ]
    await asyncio.sleep(2)
    rooms.show_step(room.code, secret, "room")
    answering = await _p95(phones, EVERY_SECONDS, False)
    most = PHONES / EVERY_SECONDS if answering <= MOST_P95 else 0
    for every in FASTER if most else ():
        if await _p95(phones, every, False, 2) > MOST_P95:
            break
        most = PHONES / every
    await host.rerun("next")
    await asyncio.sleep(10)  # The room looks at its forest.
    changed = time.monotonic()
    hosting.go_to(room.code, secret, "pledges")

    async def follow(phone: Phone) -> None:
        while not phone.heard_at:
            await asyncio.sleep(0.1)
        assert b'value="pledge"' in await phone.page()

    await asyncio.gather(*map(follow, phones))
    shown, heard = time.monotonic() - changed, max(each.heard_at for each in phones) - changed
    pledging = await _p95(phones, EVERY_SECONDS, True)
    for task in background:
        task.cancel()
    stored = ((people.mine(room.code, each.token), each.km) for each in phones)
    lost = sum(not mine or not mine.pledges or mine.answers["car_km_per_week"] != km for mine, km in stored)
    return Figures(answering, pledging, heard, shown, lost, max(memory)), most


def run(folder: Path) -> None:
    os.environ["ROOTPRINT_DATA"] = str(folder)
    random.seed(1)
    allow_many_connections()
    with serving(folder) as server:
        got, most = asyncio.run(_room(server))
    for what, p95 in (("answering", got.answering), ("pledging", got.pledging)):
        say(
            f"1,000 phones {what} every 5 s",
            f"p95 {p95:.3f} s",
            f"{got.lost} lost",
            "0.5 s, none lost",
            p95 <= MOST_P95 and not got.lost,
        )
    say("The server's memory with them", f"{got.memory:.0f} MB", "", "500 MB", got.memory < MOST_MB)
    say(
        "A change of phase reaches them all",
        f"{got.phase:.1f} s",
        f"all show their pledges in {got.shown:.1f} s",
        "3 s",
        got.phase <= MOST_PHASE_SECONDS,
    )
    say("The most answers a second that hold", f"{most:.0f}", "p95 within 0.5 s", "")
