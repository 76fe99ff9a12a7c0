"""Writes that arrive together share one wait for the disk, so that a full room does not queue behind it."""

import asyncio
from collections.abc import Callable
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from core.text.errors import InputError
from core.text.language import in_this_language
from core.workshop.store import StorageError, transaction

T = TypeVar("T")
MOST_TOGETHER, GATHER_SECONDS = 50, 0.04
Write = tuple[Callable[[], Any], asyncio.Future[Any]]
_waiting: WeakKeyDictionary[asyncio.AbstractEventLoop, list[Write]] = WeakKeyDictionary()


def _outcome(work: Callable[[], Any]) -> Any:
    """A refusal comes before anything is written, so it does not spoil the others' writes."""
    try:
        return work()
    except InputError as refusal:
        return refusal


def _write(waiting: list[Write]) -> None:
    batch = waiting[:MOST_TOGETHER]
    del waiting[:MOST_TOGETHER]
    if waiting:
        asyncio.get_running_loop().call_soon(_write, waiting)
    try:
        with transaction(write=True):
            outcomes = [_outcome(work) for work, _ in batch]
    except Exception as failure:  # Nothing was written, and each request must hear of it.
        outcomes = [failure] * len(batch)
    for (_, future), outcome in zip(batch, outcomes, strict=True):
        if future.cancelled():
            continue
        future.set_exception(outcome) if isinstance(outcome, Exception) else future.set_result(outcome)


async def on_the_disk(work: Callable[[], T]) -> T:
    """What `work` returns, once what it wrote is on the disk.

    A batch runs in the context of its first request, so each of the others brings its own language.
    """
    loop = asyncio.get_running_loop()
    waiting, future = _waiting.setdefault(loop, []), loop.create_future()
    if not waiting:
        loop.call_later(GATHER_SECONDS, _write, waiting)
    waiting.append((in_this_language(work), future))
    try:
        result: T = await future
    except StorageError as failure:
        raise failure.retold() from failure
    return result
