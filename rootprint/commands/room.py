"""`rootprint room new`."""

import json
import sys
from typing import Annotated

import typer

from core.text.language import tr
from core.workshop import addresses
from rootprint.commands.serve import DEFAULT_PORT, Lan, Port, PublicUrl
from rootprint.printing import AsJson, Language


def new(
    method: Annotated[str, typer.Option(metavar="individual|household|event")],
    title: Annotated[str | None, typer.Option(help="Shown on the wall.")] = None,
    country: Annotated[str | None, typer.Option(metavar="ISO3")] = None,
    factors: Annotated[str, typer.Option(metavar="SET", help="current or published.")] = "current",
    venue: Annotated[str | None, typer.Option(metavar="PLACE", help="For an event.")] = None,
    attendees: Annotated[int | None, typer.Option(help="For an event.")] = None,
    days: Annotated[float | None, typer.Option(help="For an event.")] = None,
    port: Port = DEFAULT_PORT,
    lan: Lan = False,
    public_url: PublicUrl = None,
    as_json: AsJson = False,
    language: Language = "en",
) -> None:
    """Open a workshop room ahead of time. Give --port, --lan or --public-url as you will to `serve`.

    --language also sets that of the room's wall and exports.
    """
    from core.work.owners import COMPUTER
    from core.workshop import own_rooms, rooms

    reachable = addresses.base_url(port, lan, public_url)
    base = reachable or f"http://localhost:{port}"
    room, secret = rooms.create(
        {"method": method, "country": country, "factors": factors, "venue": venue, "attendees": attendees, "days": days}
        | {"language": language}
        | ({"title": title} if title else {})
    )
    own_rooms.claim(COMPUTER, room.code, secret)
    links = {"join_url": addresses.join_url(base, room.code), "host_url": addresses.host_url(base, room.code, secret)}
    said = {"code": room.code, **links}
    print(json.dumps(said, indent=2) if as_json else "\n".join(f"{key}: {value}" for key, value in said.items()))
    print(tr("Keep the host link to yourself: it cannot be shown again."), file=sys.stderr)
    if not reachable:
        advice = tr(
            "Press “{button}” on the host's page; the wall then shows the link for them.", button=tr("Let phones join")
        )
        print(advice, file=sys.stderr)


def register(app: typer.Typer) -> None:
    room = typer.Typer(help="Workshop rooms.", no_args_is_help=True, rich_markup_mode=None)
    room.command()(new)
    app.add_typer(room, name="room")
