"""The requests that the command can make. Each answer is small, whatever the size of the graph."""

import base64
from collections.abc import Mapping
from typing import Any

from pyspark.sql import DataFrame
from pyspark.sql import functions as F

from weft_cluster.graph import KEY_NAMES, Graph, Side
from weft_cluster.overview import overview_of
from weft_cluster.reading.assemble import read_graph
from weft_cluster.reading.parquet import sample_parquet
from weft_cluster.reading.plan import Reading, Remarks
from weft_cluster.session import fit_to_input, start_spark
from weft_cluster.steps.dialect import to_spark_sql
from weft_cluster.steps.run import run_step
from weft_cluster.steps.step import Parameters, Progress
from weft_cluster.storage import Storage

Answer = dict[str, Any]


class Driver:
    storage: Storage
    graph: Graph

    def __init__(self, progress: Progress) -> None:
        self.progress = progress
        self.work: str | None = None

    def start(self, master: str, settings: Mapping[str, str], work: str) -> None:
        self.storage = Storage(start_spark(master, settings))
        self.work = work
        self.storage.spark.sparkContext.setCheckpointDir(work)

    def stop(self) -> None:
        if self.work is None:
            return
        self.storage.spark.stop()
        self.storage.remove(self.work)

    def check_conditions(self, conditions: list[str]) -> None:
        for condition in conditions:
            to_spark_sql(condition)

    def files(self, pattern: str) -> list[str]:
        return self.storage.files(pattern)

    def head(self, path: str, length: int) -> str:
        return base64.b64encode(self.storage.head(path, length)).decode()

    def sample_parquet(self, pattern: str, path: str, note: str) -> Answer:
        return {**sample_parquet(self.storage.spark, pattern), "note": self.storage.parquet_note(path, note)}

    def load(self, reading: Reading) -> Answer:
        fit_to_input(
            self.storage.spark, sum(self.storage.size(table["pattern"]) for table in reading["tables"])
        )
        remarks = Remarks()
        self.graph = read_graph(self.storage.spark, reading, remarks)
        return {"graph": self.facts(), "notes": remarks.notes, "warnings": remarks.warnings}

    def step(self, op: str, parameters: Parameters) -> Answer:
        outcome = run_step(self.graph, op, parameters, self.progress)
        self.graph = outcome.graph
        return {
            "graph": self.facts(),
            "finding": outcome.finding,
            "summary": outcome.summary,
            "warnings": outcome.warnings,
            "columns": [name for side, name in outcome.columns if side == "nodes"],
        }

    def check_out(self, path: str) -> None:
        self.storage.check_replaceable(path)

    def write_parquet(self, side: Side, path: str) -> None:
        self.storage.replace(path, self.table(side).write.parquet)

    def write_json(self, side: Side, path: str) -> None:
        self.table(side).write.json(path, ignoreNullFields=False)

    def overview(self, groups: str, score: str) -> Answer:
        return overview_of(self.graph, self.graph.column("nodes", groups), self.graph.column("nodes", score))

    def facts(self) -> Answer:
        return {
            "nodes": self.graph.node_count,
            "edges": self.graph.edge_count,
            "directed": self.graph.directed,
        }

    def table(self, side: Side) -> DataFrame:
        """The rows in order, under users' names."""
        frame = self.graph.nodes if side == "nodes" else self.graph.edges_with_keys()
        keys = [F.col("key").alias("id")] if side == "nodes" else [F.col(name) for name in KEY_NAMES[side]]
        values = [F.col(column.field).alias(column.name) for column in self.graph.columns(side)]
        return frame.orderBy("id").select(*keys, *values)
