"""The reader's language, and putting text into it. docs/languages.md says how to write text that can be translated.

The language belongs to the thread or task that serves one reader, and is English until one is chosen.
"""

import functools
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, ParamSpec, TypeVar

from .catalogues import BLANK, ENGLISH, IN_CONTEXT, Catalogue, catalogue, files

P = ParamSpec("P")
T = TypeVar("T")
_current: ContextVar[Catalogue | None] = ContextVar("language", default=None)
# A host whose threads start without its knowing, as Streamlit's do, adds a function that says whose thread this is.
finders: list[Callable[[], str | None]] = []


def current() -> Catalogue:
    if (known := _current.get()) is not None:
        return known
    for finder in finders:
        if code := finder():
            return use(code)
    return catalogue(ENGLISH)


def codes() -> list[str]:
    return [ENGLISH, *files()]


def use(code: str) -> Catalogue:
    """Choose the language for the rest of this thread or task."""
    _current.set(chosen := catalogue(code))
    return chosen


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Choose the language for a block. One that has no catalogue here is English."""
    token = _current.set(catalogue(code if code in files() else ENGLISH))
    try:
        yield
    finally:
        _current.reset(token)


def best_match(*wishes: str | None) -> str:
    """The first language that we have, from tags such as `ko-KR` and lists such as a browser's `th,en;q=0.8`."""
    tags = (tag.partition(";")[0].strip() for wish in wishes for tag in (wish or "").replace("-", "_").split(","))
    return next((code for tag in tags for code in (tag, tag.partition("_")[0].lower()) if code in codes()), ENGLISH)


@functools.cache
def locale(code: str) -> Any:
    """Unicode's data for a language: its names for countries and months, and its dates."""
    from babel import Locale

    return Locale.parse(code)


def own_names() -> dict[str, str]:
    """Each language by its own name for itself."""
    return {code: locale(code).display_name for code in codes()}


@functools.lru_cache(maxsize=5000)
def _template(text: str) -> str:
    """The text for `str.format`, in which only its blanks are special. A translation may hold any other brace."""
    parts = BLANK.split(text)
    parts[::2] = [each.replace("{", "{{").replace("}", "}}") for each in parts[::2]]
    parts[1::2] = [f"{{{name}!s}}" for name in parts[1::2]]
    return "".join(parts)


def filled(text: str, blanks: Mapping[str, object]) -> str:
    return _template(text).format_map(blanks) if blanks else text


def tr(text: str, /, **blanks: object) -> str:
    """A whole sentence or label in the reader's language, with its named blanks filled."""
    return filled(current().messages.get(text, text), blanks)


def tr_as(context: str, text: str, /, **blanks: object) -> str:
    """Like `tr`, for English that means different things in different places."""
    return filled(current().messages.get(f"{context}{IN_CONTEXT}{text}", text), blanks)


def plural(one: str, many: str, count: float) -> str:
    """The form that suits a count, with its blanks still open. `digits.counted` fills them."""
    if forms := current().plurals.get(one):
        return forms[min(len(forms) - 1, current().plural_form(int(count) if count == int(count) else 2))]
    return one if count == 1 else many


def marked(text: str) -> str:
    """Text that is written before the reader is known. It stays English until it is passed to `tr`."""
    return text


class Labels(Mapping[str, str]):
    """A table of labels by id, which gives each in the language of whoever looks it up."""

    def __init__(self, english: Mapping[str, str]) -> None:
        self.english = english

    def __getitem__(self, key: str) -> str:
        return tr(self.english[key])

    def __contains__(self, key: object) -> bool:
        return key in self.english

    def __iter__(self) -> Iterator[str]:
        return iter(self.english)

    def __len__(self) -> int:
        return len(self.english)


class _TranslatedField:
    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, owner: object, kind: type | None = None) -> Any:
        if owner is None:
            return self
        text = owner.__dict__[self.name]
        return current().messages.get(text, text)

    def __set__(self, owner: object, text: str) -> None:
        owner.__dict__[self.name] = text


def translating(*fields: str) -> Callable[[type[T]], type[T]]:
    """For a class whose instances outlive one reader: these fields hold English, and read in the reader's language."""

    def decorate(kind: type[T]) -> type[T]:
        for name in fields:
            setattr(kind, name, _TranslatedField(name))
        return kind

    return decorate


def per_language(most: int | None = None) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """A cache for a function whose outcome holds words, so that no reader gets another's language."""

    def decorate(work: Callable[P, T]) -> Callable[P, T]:
        kept: Any = functools.lru_cache(most)(lambda code, /, *args, **named: work(*args, **named))

        @functools.wraps(work)
        def cached(*args: P.args, **named: P.kwargs) -> T:
            outcome: T = kept(current().code, *args, **named)
            return outcome

        return cached

    return decorate


def in_this_language(work: Callable[[], T]) -> Callable[[], T]:
    """Work that another thread will do later, for the present reader."""
    code = current().code

    def later() -> T:
        with speaking(code):
            return work()

    return later
