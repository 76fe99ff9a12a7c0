"""Writes that arrive together share one wait for the disk, so that a full room does not queue behind it."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from core.storage.database import StorageError
from core.text.errors import InputError
from core.text.language import in_this_language
from core.workshop.store import ROOMS

T = TypeVar("T")
MOST_TOGETHER, GATHER_SECONDS = 50, 0.04
Write = tuple[Callable[[], Any], asyncio.Future[Any]]


@dataclass
class _Queue:
    """The writes that wait in one event loop, and the task that is making them, if there are any."""

    waiting: list[Write] = field(default_factory=list)
    writer: asyncio.Task[None] | None = None


_queues: WeakKeyDictionary[asyncio.AbstractEventLoop, _Queue] = WeakKeyDictionary()


def _outcome(work: Callable[[], Any]) -> Any:
    """A refusal comes before anything is written, so it does not spoil the others' writes."""
    try:
        return work()
    except InputError as refusal:
        return refusal


def _write(batch: list[Write]) -> list[Any]:
    try:
        with ROOMS.writing():
            return [_outcome(work) for work, _ in batch]
    except Exception as failure:  # Nothing was written, and each request must hear of it.
        return [failure] * len(batch)


async def _write_all(queue: _Queue) -> None:
    """The wait for the disk, or for another program's lock, is in a thread, so that pages are still served."""
    try:
        await asyncio.sleep(GATHER_SECONDS)
        while queue.waiting:
            batch, queue.waiting = queue.waiting[:MOST_TOGETHER], queue.waiting[MOST_TOGETHER:]
            for (_, future), outcome in zip(batch, await asyncio.to_thread(_write, batch), strict=True):
                if future.cancelled():
                    continue
                future.set_exception(outcome) if isinstance(outcome, Exception) else future.set_result(outcome)
    finally:
        queue.writer = None


async def on_the_disk(work: Callable[[], T]) -> T:
    """What `work` returns, once what it wrote is on the disk.

    A batch runs in the context of its first request, so each of the others brings its own language.
    """
    loop = asyncio.get_running_loop()
    queue, future = _queues.setdefault(loop, _Queue()), loop.create_future()
    queue.waiting.append((in_this_language(work), future))
    queue.writer = queue.writer or loop.create_task(_write_all(queue))
    try:
        result: T = await future
    except StorageError as failure:
        raise failure.retold() from failure
    return result
