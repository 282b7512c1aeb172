"""Graphs with awkward text, and the `weft` command to export them."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

COMMAND = Path(__file__).parent.parent / "dist" / "cli" / "weft.js"

IDS = ['a "b"', "<i>&amp;", "x -> y", "東京 😀", "node", "007", "7", "=1+1", "it's; [so]", "back\\slash", "alone"]
NOTES = ["two\nlines", "tab\there", "-x", "@SUM(A1)", "]]>", "12", " padded ", "ends in \\", "é,ü", "#no", "%"]
WEIGHTS = [2.5, 1.0, 0.30000000000000004, -4.0, 1e-7, 1e21, 7.0, 8.0, 9.0, 10.0]


@dataclass
class Sample:
    directed: bool
    nodes: dict  # id: attributes
    edges: list  # (source, target, attributes)

    def export(self, folder, file_names):
        """Has Weft write the graph to each of these files in the folder."""
        source = {
            "directed": self.directed,
            "nodes": [{"id": node, **values} for node, values in self.nodes.items()],
            "edges": [{"source": a, "target": b, **values} for a, b, values in self.edges],
        }
        (folder / "source.json").write_text(json.dumps(source))
        outputs = [argument for name in file_names for argument in ("--out", name)]
        command = ["node", COMMAND, "run", "source.json", *outputs]
        subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)


def sample(directed, pairs):
    nodes = {
        node: {"note": NOTES[at], "rank": at - 3, "score": at / 7 + 0.5, "on": at % 2 == 0}
        for at, node in enumerate(IDS)
    }
    edges = [(IDS[a], IDS[b], {"weight": WEIGHTS[at], "note": NOTES[at]}) for at, (a, b) in enumerate(pairs)]
    return Sample(directed, nodes, edges)


DIRECTED = sample(True, [(0, 1), (0, 1), (1, 0), (2, 2), (3, 4), (5, 6), (7, 8), (9, 0)])
UNDIRECTED = sample(False, [(0, 1), (2, 1), (3, 3), (4, 3), (5, 6), (8, 7), (9, 0)])
