"""Only the thread that forks survives in the fork, where a function may wait for the others."""
from __future__ import annotations

import gc
import os
import queue
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from multiprocessing.pool import ThreadPool
from typing import Any

LOST_THREADS = """
This may be no fault of the function. It ran in a fork of this process, which had other threads,
and only one thread survives a fork. gbref.trial restarts a ThreadPoolExecutor or a ThreadPool, but
not a thread of your own, a pool of processes, or a native library's pool, such as OpenMP's.
If the function needs one of those, start it inside the function, and not before the trial.
"""


def has_other_threads() -> bool:
    try:
        return len(os.listdir("/proc/self/task")) > 1  # Those of native libraries too.
    except OSError:
        return threading.active_count() > 1


def thread_pools() -> list[Any]:
    if threading.active_count() == 1:
        return []
    # isinstance would ask for __class__, which wakes a lazy proxy.
    return [x for x in gc.get_objects() if issubclass(type(x), (ThreadPoolExecutor, ThreadPool))]


def restart(pool: Any) -> None:
    """Gives a pool new threads in a fork. The jobs that it had stay with the caller."""
    # There is no public way. If Python renames these members, LOST_THREADS explains the timeout.
    with suppress(AttributeError):
        if isinstance(pool, ThreadPoolExecutor):
            vars(pool).update(
                _threads=set(),
                _work_queue=queue.SimpleQueue(),
                _idle_semaphore=threading.Semaphore(0),
                _shutdown_lock=threading.Lock(),
            )
        elif pool._state == "RUN":
            ThreadPool.__init__(pool, pool._processes, pool._initializer, pool._initargs)
