"""The links to a room, and the address that phones can reach."""

import ipaddress
import os
import re
import socket
from urllib.parse import urlsplit

from ..text.errors import InputError, quoted
from ..text.language import marked, tr

# How `rootprint serve` tells its pages the address for join links, and that a proxy stands in front.
PUBLIC_URL_VARIABLE, PROXY_VARIABLE = "ROOTPRINT_PUBLIC_URL", "ROOTPRINT_BEHIND_PROXY"
# Addresses to offer in place of this computer's own, separated by commas.
ADDRESSES_VARIABLE = "ROOTPRINT_ADDRESSES"
NO_NETWORK = marked("This computer is on no network. Join a Wi-Fi network or start a hotspot; it needs no internet.")
_VIRTUAL = re.compile(r"docker|veth|virbr|br-|vmnet|vbox|virtual|tun|tap|wsl|tailscale|wg", re.IGNORECASE)
_WIRELESS = re.compile(r"wi-?fi|wlan|wireless|^wl|^en0$", re.IGNORECASE)
# Windows calls VirtualBox's adapter "Ethernet 2", so it is known by its hardware address, as are VMware's and
# Hyper-V's.
_VIRTUAL_HARDWARE = re.compile(r"0[a8].00.27|00.50.56|00.15.5d|02.42", re.IGNORECASE)


def is_loopback(host: str | None) -> bool:
    return bool(re.fullmatch(r"localhost|(::ffff:)?127\.[\d.]+|::1", host or ""))


def lan_addresses() -> dict[str, str]:
    """This computer's addresses, the likeliest for phones first, each with its adapter's name. Nothing is sent."""
    import psutil

    if given := os.environ.get(ADDRESSES_VARIABLE):
        return dict.fromkeys(map(str.strip, given.split(",")), ADDRESSES_VARIABLE)
    states, found = psutil.net_if_stats(), []
    for name, listed in psutil.net_if_addrs().items():
        hardware = any(each.family == psutil.AF_LINK and _VIRTUAL_HARDWARE.match(each.address) for each in listed)
        for each in listed if name in states and states[name].isup else ():
            if each.family == socket.AF_INET and not (address := ipaddress.ip_address(each.address)).is_loopback:
                virtual = hardware or bool(_VIRTUAL.search(name)) or each.address == "192.168.56.1"
                rank = (address.is_link_local, virtual, not _WIRELESS.search(name), not address.is_private)
                found.append((rank, each.address, name))
    return {address: name for _, address, name in sorted(found)}


def lan_address() -> str:
    if not (found := lan_addresses()):
        raise InputError(tr(NO_NETWORK))
    return next(iter(found))


def base_url(port: int, lan: bool, public_url: str | None) -> str | None:
    """Where others reach the server; None if only this computer can."""
    if public_url is None:
        return f"http://{lan_address()}:{port}" if lan else None
    try:
        parts = urlsplit(public_url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable or re.search(r"[\s?#@]", public_url):
        raise InputError(
            tr("must be like https://example.org/rootprint, not {given}.", given=quoted(public_url)),
            "--public-url",
        )
    return public_url.rstrip("/")


def join_url(base: str, code: str) -> str:
    return f"{base}/join?room={code}"


def wall_url(base: str, code: str) -> str:
    return f"{base}/workshop?room={code}"


def host_url(base: str, code: str, secret: str) -> str:
    return f"{wall_url(base, code)}&host={secret}"
