"""`/v1/python` hands a real NetworkX graph to a client's function, and stores what that returns."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
import unittest
import urllib.request
from pathlib import Path

import networkx
from samples import COMMAND, DIRECTED, IDS


class PythonRoute(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        DIRECTED.export(cls.folder, ["g.graphml"])
        flags = ["--port", "0", "--data", cls.folder, "--allow-python", "--memory", "800"]
        environment = {**os.environ, "PYTHON": sys.executable}
        server = subprocess.Popen(["node", COMMAND, "serve", *flags], env=environment, stdout=subprocess.PIPE)
        cls.enterClassContext(server)
        cls.addClassCleanup(server.terminate)
        cls.url = re.search(r"http:\S+/", server.stdout.readline().decode())[0]
        cls.graph_id = cls.finish("loaddata", graph_name="g")["graph_id"]

    @classmethod
    def ask(cls, route, body=None, method=None):
        request = urllib.request.Request(f"{cls.url}v1/{route}", body and json.dumps(body).encode(), method=method)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as reply:
            return json.load(reply)

    @classmethod
    def finish(cls, route, **body):
        job_id = cls.ask(route, body)["job_id"]
        while (job := cls.ask(f"jobs/{job_id}"))["progress"] < job["total"]:
            time.sleep(0.02)
        return job

    def run_worker(self, code, **fields):
        return self.finish("python", graph_id=self.graph_id, function=f"def worker(graph):\n  {code}", **fields)

    def values(self, code, **fields):
        job = self.run_worker(code, **fields)
        self.assertEqual((job["error_message"], job["comp_type"]), ("", "Custom"))
        name = f"result{job['job_id']}.json"
        self.finish("storeresults", job_ids=[job["job_id"]], attribute_names=["value"], target_collection=name)
        return {row["id"]: row["value"] for row in json.loads((self.folder / name).read_bytes())}

    def test_the_graph_has_every_edge_and_attribute(self):
        found = self.values("print('noise'); return {v: [a, list(graph[v].items())] for v, a in graph.nodes.items()}")
        self.assertEqual({node: values for node, (values, _) in found.items()}, DIRECTED.nodes)
        edges = [(a, b, values) for a, (_, ends) in found.items() for b, keyed in ends for values in keyed.values()]
        self.assertCountEqual(edges, DIRECTED.edges)

    def test_undirected_gives_a_simple_graph(self):
        graph = networkx.Graph([(a, b) for a, b, _ in DIRECTED.edges])
        graph.add_nodes_from(IDS)
        self.assertEqual(self.values("return nx.degree_centrality(graph)", undirected=True), networkx.degree_centrality(graph))

    def test_values_that_json_lacks(self):
        code = "import numpy; return {'7': numpy.int8(3), '007': float('nan'), 'node': {2, 1}, 'alone': 10**30}"
        self.assertEqual(self.values(code), {"7": 3, "007": None, "node": [1, 2], "alone": 10**30})

    def test_failures_say_why_and_keep_the_graph(self):
        for code, why in [
            ("return 1 / 0", "line 2: ZeroDivisionError"),
            ("return [1]", "not list"),
            ("return {'nobody': 1}", "'nobody', which is not the id"),
            ("import os; os._exit(3)", "ended before"),
            ("import time; held = b'x' * 800 * 2**20; time.sleep(600)", "800 MB of memory were not enough for this job"),
        ]:
            self.assertIn(why, self.run_worker(code)["error_message"])

    def test_deleting_a_job_ends_its_function(self):
        started = self.folder / "started"
        endless = f"def worker(graph):\n  open({str(started)!r}, 'w').close()\n  while True: pass"
        job_id = self.ask("python", {"graph_id": self.graph_id, "function": endless})["job_id"]
        while not started.exists():
            time.sleep(0.02)
        self.ask(f"jobs/{job_id}", method="DELETE")
        self.assertEqual(self.values("return {'7': 'next'}"), {"7": "next"})


if __name__ == "__main__":
    unittest.main()
