import asyncio
from threading import Event

import pytest

from blockworks.live import db_threads


async def test_slow_work_holds_up_its_own_caller_and_no_other():
    begun, finish = Event(), Event()
    marking = asyncio.create_task(
        db_threads.call(None, db_threads.run_slow, lambda: (begun.set(), finish.wait(20)))
    )
    assert await asyncio.to_thread(begun.wait, 20)
    assert await db_threads.call(None, str.upper, "bell") == "BELL"
    assert not marking.done()
    finish.set()
    await marking


async def test_a_thread_outlives_a_failure_and_a_caller_who_has_gone():
    with pytest.raises(ZeroDivisionError):
        await db_threads.call(None, lambda: 1 / 0)
    finish = Event()
    gone = asyncio.create_task(db_threads.call(None, finish.wait, 20))
    await asyncio.sleep(0)
    gone.cancel()
    finish.set()
    assert await db_threads.call(None, len, "ab") == 2
