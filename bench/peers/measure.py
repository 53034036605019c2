"""Times one peer on one graph. Takes a JSON request, and prints a JSON list of timings.

The graph is built once. Each routine then runs in a fork, so that none warms a cache for another,
and one that has already lost can be stopped.
"""

import json
import os
import signal
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from libraries import LIBRARIES, Edges, Library, Routine


def memory(field: str) -> int:
    with open("/proc/self/status", encoding="ascii") as status:
        return next(1024 * int(line.split()[1]) for line in status if line.startswith(field))


def watched(work: Callable[[], Any]) -> tuple[Any, float, int]:
    """The result, the seconds, and the most memory that the work added."""
    with open("/proc/self/clear_refs", "w", encoding="ascii") as peak:
        peak.write("5")
    before, started = memory("VmRSS"), time.perf_counter()
    result = work()
    return result, time.perf_counter() - started, memory("VmHWM") - before


def median_seconds(work: Callable[[], Any], guess: float) -> float:
    """Of up to five runs within two seconds. Very short work is timed in batches."""
    batch = min(200, int(0.02 / guess) + 1)
    times = []
    for _ in range(min(5, int(2 / guess))):
        started = time.perf_counter()
        for _ in range(batch):
            work()
        times.append((time.perf_counter() - started) / batch)
    return statistics.median(times or [guess])


def time_routine(library: Library, graph: Any, routine: Routine, task: dict) -> dict:
    os.environ["RAYON_NUM_THREADS"] = str(task["threads"])
    library.set_threads(task["threads"])
    call, numbers = routine
    signal.setitimer(signal.ITIMER_REAL, task["limit"])
    result, first, peak = watched(lambda: call(graph))
    signal.setitimer(signal.ITIMER_REAL, 0)
    np.asarray(numbers(result), dtype=float).tofile(task["answer"])
    del result
    later = median_seconds(lambda: call(graph), first)
    return {"call": first, "later": later, "peak": peak}


def in_fork(work: Callable[[], dict]) -> dict | None:
    """`None` if the work ran out of time."""
    reader, writer = os.pipe()
    child = os.fork()
    if child == 0:
        os.write(writer, json.dumps(work()).encode())
        os._exit(0)
    os.close(writer)
    with os.fdopen(reader) as report:
        text = report.read()
    timed_out = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGALRM
    return None if timed_out else json.loads(text)


def main(request: dict) -> list[dict]:
    library = LIBRARIES[request["library"]](request["n"])
    # OpenMP's threads would not survive the fork.
    library.set_threads(1)
    ends = np.fromfile(request["ends"], np.int32).reshape(-1, 2).astype(np.int64)
    lengths = np.fromfile(request["lengths"]) if request["weighted"] else None
    edges = Edges(request["n"], ends, request["directed"], lengths)
    before = memory("VmRSS")
    graph, building, building_peak = watched(lambda: library.build(edges))
    held = memory("VmRSS") - before
    is_tiny = request["is_tiny"]
    if is_tiny:
        building = median_seconds(lambda: library.build(edges), 0.001)
    timings = []
    for task in request["tasks"]:
        for number, routine in enumerate(library.jobs.get(task["job"], [])):
            limit = 1.2 * max(task["later"], task["first"] - building) + 0.2
            this = {**task, "limit": limit, "answer": f"{task['answer']}-{number}"}
            found = in_fork(partial(time_routine, library, graph, routine, this))
            if found:
                first = building + found["later" if is_tiny else "call"]
                task.update(first=min(task["first"], first), later=min(task["later"], found["later"]))
                timings.append({
                    "job": task["job"], "threads": task["threads"], "version": library.version,
                    "first": first, "later": found["later"], "answer": this["answer"],
                    "peak": max(building_peak, held + found["peak"]),
                })
    return timings


if __name__ == "__main__":
    print(json.dumps(main(json.loads(sys.argv[1]))))
