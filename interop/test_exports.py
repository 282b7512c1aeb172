"""The tool that owns each format finds the same nodes, edges and values in Weft's export."""

import json
import re
import subprocess
import tempfile
import unittest
import warnings
from collections import Counter
from pathlib import Path

import igraph
import networkx
import openpyxl
import pyarrow.parquet
import scipy.io
from samples import DIRECTED, UNDIRECTED

FILES = [f"g.{extension}" for extension in ("dot", "graphml", "gexf", "gml", "net", "json", "mtx")]
FILES += [f"{side}.{extension}" for side in ("nodes", "edges") for extension in ("xlsx", "parquet")]
NODE_COLUMNS = ("note", "rank", "score", "on")
EDGE_COLUMNS = ("weight", "note")


def from_pajek(text):
    """Pajek's only way to write a quote or a line break is a character code, which other tools leave as it is."""
    return re.sub(r"&#(\d+);", lambda code: chr(int(code[1])), text)


class Exports:
    """The checks, which run once for each sample."""

    maxDiff = None

    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.sample.export(cls.folder, FILES)

    def assert_edges(self, edges, columns=EDGE_COLUMNS):
        def counted(triples):
            ends = tuple if self.sample.directed else frozenset
            return Counter((ends((a, b)), *(values[name] for name in columns)) for a, b, values in triples)

        self.assertEqual(counted(edges), counted(self.sample.edges))

    def assert_graph(self, nodes, edges):
        found = {node: {name: values[name] for name in NODE_COLUMNS} for node, values in nodes}
        self.assertEqual(found, self.sample.nodes)
        self.assert_edges(edges)

    def assert_networkx(self, graph):
        self.assertEqual(graph.is_directed(), self.sample.directed)
        self.assert_graph(graph.nodes(data=True), graph.edges(data=True))

    def assert_tables(self, nodes, edges):
        self.assert_graph([(row["id"], row) for row in nodes], [(row["source"], row["target"], row) for row in edges])

    def test_networkx_reads_graphml(self):
        self.assert_networkx(networkx.read_graphml(self.folder / "g.graphml"))

    def test_igraph_reads_graphml(self):
        with warnings.catch_warnings(action="error"):
            graph = igraph.Graph.Read_GraphML(str(self.folder / "g.graphml"))
        # igraph gives "&#38;" for an ampersand in an XML attribute, however it is written.
        ids = [node.replace("&#38;", "&") for node in graph.vs["id"]]
        self.assertEqual(graph.is_directed(), self.sample.directed)
        edges = [(ids[edge.source], ids[edge.target], edge) for edge in graph.es]
        self.assert_graph(zip(ids, graph.vs), edges)

    def test_networkx_reads_gexf(self):
        graph = networkx.read_gexf(self.folder / "g.gexf")
        self.assert_networkx(graph)
        for _, viz in graph.nodes(data="viz"):
            self.assertEqual(set(viz), {"color", "position", "size"})

    def test_networkx_reads_gml(self):
        self.assert_networkx(networkx.read_gml(self.folder / "g.gml"))

    def test_networkx_reads_json(self):
        self.assert_networkx(networkx.node_link_graph(json.loads((self.folder / "g.json").read_bytes())))

    def test_igraph_reads_pajek(self):
        graph = igraph.Graph.Read_Pajek(str(self.folder / "g.net"))
        ids = [from_pajek(name) for name in graph.vs["name"]]
        self.assertEqual((ids, graph.is_directed()), (list(self.sample.nodes), self.sample.directed))
        self.assert_edges([(ids[edge.source], ids[edge.target], edge) for edge in graph.es], ["weight"])

    def test_networkx_reads_pajek(self):
        graph = networkx.relabel_nodes(networkx.read_pajek(self.folder / "g.net"), from_pajek)
        notes = {node: from_pajek(note) for node, note in graph.nodes(data="note")}
        self.assertEqual(notes, {node: values["note"] for node, values in self.sample.nodes.items()})
        self.assert_edges(graph.edges(data=True), ["weight"])

    def test_scipy_reads_matrix_market(self):
        matrix = scipy.io.mmread(self.folder / "g.mtx")
        ids = list(self.sample.nodes)
        self.assertEqual(matrix.shape, (len(ids), len(ids)))
        entries = zip(matrix.row, matrix.col, matrix.data)
        # scipy mirrors a symmetric matrix.
        edges = [(ids[a], ids[b], {"weight": w}) for a, b, w in entries if self.sample.directed or a >= b]
        self.assert_edges(edges, ["weight"])

    def test_graphviz_reads_dot(self):
        output = subprocess.run(["dot", "-Tdot_json", self.folder / "g.dot"], check=True, capture_output=True)
        graph = json.loads(output.stdout)

        def text(written):  # Graphviz leaves a backslash doubled until it draws it.
            return written.replace("\\\\", "\\")

        def values(item):
            typed = {name: json.loads(item[name]) for name in ("rank", "score", "on", "weight") if name in item}
            return {**typed, "note": text(item["note"])}

        ids = [text(node["name"]) for node in graph["objects"]]
        self.assertEqual(graph["directed"], self.sample.directed)
        edges = [(ids[edge["tail"]], ids[edge["head"]], values(edge)) for edge in graph["edges"]]
        self.assert_graph(zip(ids, map(values, graph["objects"])), edges)

    def test_openpyxl_reads_xlsx_without_formulas(self):
        def rows(side):
            header, *body = openpyxl.load_workbook(self.folder / f"{side}.xlsx").active.iter_rows()
            self.assertNotIn("f", {cell.data_type for row in body for cell in row})
            return [{name.value: cell.value for name, cell in zip(header, row)} for row in body]

        self.assert_tables(rows("nodes"), rows("edges"))

    def test_pyarrow_reads_parquet(self):
        tables = [pyarrow.parquet.read_table(self.folder / f"{side}.parquet") for side in ("nodes", "edges")]
        self.assert_tables(*(table.to_pylist() for table in tables))


class DirectedMultigraph(Exports, unittest.TestCase):
    sample = DIRECTED


class UndirectedGraph(Exports, unittest.TestCase):
    sample = UNDIRECTED


if __name__ == "__main__":
    unittest.main()
