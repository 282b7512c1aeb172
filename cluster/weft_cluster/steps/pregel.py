"""Runs vertex programs on GraphFrames' Pregel, a batch of rounds at a time."""

from collections.abc import Mapping
from dataclasses import dataclass

from graphframes import GraphFrame
from graphframes.lib import Pregel
from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from weft_cluster.steps.step import Progress

ROUNDS_PER_BATCH = 8
"""Between batches the driver reports progress and looks at totals, which Pregel itself cannot do."""


@dataclass(frozen=True)
class Program:
    message: Column
    """What an arc carries to its `dst`, unless that is null."""
    fold: Column
    """Aggregates a node's messages."""
    updates: Mapping[str, Column]
    """The new value of each column that changes, from the old values and the folded message."""
    is_active: Column | None = None
    """Says from the old values and the folded message whether the node asks for another round."""


def run_batch(state: DataFrame, arcs: DataFrame, program: Program, rounds: int) -> DataFrame:
    """The state after so many rounds, or fewer if no node is `active` any more."""
    updates = program.updates
    start = state.withColumnsRenamed({name: f"first_{name}" for name in updates}).drop("active")
    pregel = GraphFrame(start, arcs).pregel.setMaxIter(rounds).setCheckpointInterval(1)
    pregel.sendMsgToDst(program.message).aggMsgs(program.fold)
    for name, update in updates.items():
        pregel.withVertexColumn(name, F.col(f"first_{name}"), update)
    if program.is_active is not None:
        pregel.withVertexColumn("active", F.lit(True), program.is_active)
        pregel.setUpdateActiveVertexExpression(program.is_active).setStopIfAllNonActiveVertices(True)
    cached: DataFrame = pregel.run()
    kept = cached.drop(*(f"first_{name}" for name in updates), "_pregel_is_active").checkpoint()
    cached.unpersist()
    return kept


def run_until_quiet(
    state: DataFrame, arcs: DataFrame, program: Program, progress: Progress, most_rounds: int
) -> DataFrame:
    for done in range(0, most_rounds, ROUNDS_PER_BATCH):
        progress(done)
        state = run_batch(state, arcs, program, min(ROUNDS_PER_BATCH, most_rounds - done))
        if state.where("active").isEmpty():
            break
    return state


def commonest(votes: Column) -> Column:
    """The commonest of an array of longs, ties to the smallest; null when it is empty."""

    def tally(label: Column, run: Column, winner: Column, most: Column) -> Column:
        return F.struct(label.alias("label"), run.alias("run"), winner.alias("winner"), most.alias("most"))

    def count(so_far: Column, vote: Column) -> Column:
        run = F.when(vote == so_far.label, so_far.run + 1).otherwise(1)
        winner = F.when(run > so_far.most, vote).otherwise(so_far.winner)
        return tally(vote, run, winner, F.greatest(run, so_far.most))

    nobody = F.lit(None).cast("long")
    return F.aggregate(F.sort_array(votes), tally(nobody, F.lit(0), nobody, F.lit(0)), count)["winner"]


def heard() -> Column:
    """A message while folding, and the folded message while updating."""
    message: Column = Pregel.msg()
    return message
