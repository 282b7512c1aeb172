"""Reads a graph, a number of parts and seeds as JSON, and prints METIS's parts and time for each seed."""

import json
import sys
import time
from array import array

import pymetis

request = json.load(sys.stdin)
graph = pymetis.CSRAdjacency(array("q", request["offsets"]), array("q", request["targets"]))
runs = []
for seed in request["seeds"]:
    options = pymetis.Options(seed=seed, ufactor=30)
    started = time.perf_counter()
    _, parts = pymetis.part_graph(request["parts"], graph, recursive=False, options=options)
    runs.append({"ms": 1000 * (time.perf_counter() - started), "answer": list(parts)})
json.dump(runs, sys.stdout)
