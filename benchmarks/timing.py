"""Time a call by the clock and by the processor: on a busy machine only the second holds still."""

import time
from collections.abc import Callable
from statistics import median
from typing import NamedTuple


class Timing(NamedTuple):
    wall_s: float
    cpu_s: float


def time_once(call: Callable[[], object]) -> Timing:
    wall, cpu = time.perf_counter(), time.process_time()
    call()
    return Timing(time.perf_counter() - wall, time.process_time() - cpu)


def time_in_turns(*calls: Callable[[], object], rounds: int) -> list[Timing]:
    """The median for each call. They take turns, so that a change in the machine's load falls on all alike."""
    table = [[time_once(call) for call in calls] for _ in range(rounds)]
    return [
        Timing(median(t.wall_s for t in column), median(t.cpu_s for t in column)) for column in zip(*table, strict=True)
    ]
