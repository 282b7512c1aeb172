"""Runs a client's `worker(graph)`. Requests come on stdin and answers go to stdout, as a line of JSON each."""

import json
import math
import os
import sys
import threading
import time
import traceback
from collections.abc import Mapping

FILE_NAME = "<function>"
BATCH = 10_000

answers = os.fdopen(os.dup(1), "w", encoding="utf-8")
answering = threading.Lock()
# Whatever the function prints must not pass for an answer.
os.dup2(2, 1)


class Refusal(Exception):
    """Its message is a whole sentence."""


def answer(**fields):
    line = json.dumps(fields)
    with answering:
        print(line, file=answers, flush=True)


def resident_bytes():
    # On Linux the peak starts at that of the parent, which the server counts already.
    if sys.platform == "linux":
        with open("/proc/self/statm") as pages:
            return int(pages.read().split()[1]) * os.sysconf("SC_PAGE_SIZE")
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def report_memory():
    """The server counts this process towards its limit. Windows has no such figure without a package."""
    while sys.platform != "win32":
        answer(memory=resident_bytes())
        time.sleep(0.05)


def read_graph(nx, request, batches):
    if request["parallel"]:
        graph = nx.MultiDiGraph() if request["directed"] else nx.MultiGraph()
    else:
        graph = nx.DiGraph() if request["directed"] else nx.Graph()
    for batch in batches:
        graph.add_nodes_from(batch.get("nodes", []))
        graph.add_edges_from(map(tuple, batch.get("edges", [])))
    return graph


def plain(value):
    """What JSON can hold of a value, with None for NaN and infinity."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, (set, frozenset)):
        value = sorted(value, key=str)
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    return value if value is None or isinstance(value, (str, int)) else str(value)


def frame_values(frame, graph):
    """The ids are the index, or else a column. Several other columns make an object for each vertex."""
    if not all(vertex in graph for vertex in frame.index):
        keys = [name for name in frame.columns if all(isinstance(v, str) and v in graph for v in frame[name])]
        frame = frame.set_index(keys[0]) if keys else frame
    return frame.iloc[:, 0].to_dict() if len(frame.columns) == 1 else frame.to_dict("index")


def values_of(result, graph):
    if hasattr(result, "set_index"):
        result = frame_values(result, graph)
    if not hasattr(result, "items"):
        kind = type(result).__name__
        raise Refusal(f"worker must return a dict or a data frame keyed by vertex id, not {kind}.")
    for vertex, value in result.items():
        if vertex not in graph:
            raise Refusal(f"worker returned a value for {vertex!r:.80}, which is not the id of a vertex.")
        yield vertex, json.dumps(plain(value), ensure_ascii=False, separators=(",", ":"))


def run():
    try:
        import networkx as nx
    except ImportError:
        raise Refusal(f"{sys.executable} has no NetworkX. Install it, or set PYTHON to one that has.") from None
    lines = map(json.loads, sys.stdin.buffer)
    request = next(lines)
    scope = {"__name__": "function", "nx": nx}
    exec(compile(request["function"], FILE_NAME, "exec"), scope)
    if not callable(scope.get("worker")):
        raise Refusal('"function" must define worker(graph).')
    graph = read_graph(nx, request, lines)
    values = list(values_of(scope["worker"](graph), graph))
    for start in range(0, len(values), BATCH):
        answer(values=values[start : start + BATCH])


def explain(error):
    if isinstance(error, Refusal):
        return str(error)
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == FILE_NAME]
    place = f" on line {lines[-1]}" if lines else ""
    return f"Python failed{place}: {type(error).__name__}: {str(error)[:1000]}"


threading.Thread(target=report_memory, daemon=True).start()
try:
    run()
    answer(done=True)
except BaseException as error:
    answer(error=explain(error))
