"""Whose work it is. There are no accounts: an owner is this computer, or a visitor's browser."""

import hashlib
import re
import secrets
from dataclasses import dataclass, field


def new_secret() -> str:
    return secrets.token_urlsafe(32)


def is_token(text: object) -> bool:
    return isinstance(text, str) and bool(re.fullmatch(r"[\w-]{20,100}", text, re.ASCII))


def hashed(secret: str) -> str:
    """What is stored in place of a secret. Secrets are long and random, so a plain hash keeps them."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


@dataclass(frozen=True)
class Owner:
    """A visitor has a random `token`, which their browser keeps in a cookie. The computer's own user has none."""

    token: str = field(default="", repr=False)

    @property
    def is_visitor(self) -> bool:
        return bool(self.token)

    @property
    def id(self) -> str:
        return hashed(self.token) if self.is_visitor else "computer"


COMPUTER = Owner()
