"""PageRank by power iteration (Page, Brin, Motwani and Winograd, 1999), round for round as the engine's.

GraphFrames' own takes no weights and treats sinks otherwise. A round is r' = Wr + c·t, where W passes
rank along arcs, t is the restart distribution and c makes the ranks sum to 1 again. Pregel has no global
sum from which to get c. But rounds are linear, so a batch records only the trail r, Wr, W²r, …, and the
restarts are added afterwards from the trail of t.
"""

from collections.abc import Sequence

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from weft_cluster.errors import InputError
from weft_cluster.graph import Graph
from weft_cluster.steps.findings import highest
from weft_cluster.steps.frames import arcs_of
from weft_cluster.steps.pregel import ROUNDS_PER_BATCH, Program, heard, run_batch
from weft_cluster.steps.step import Context, Result
from weft_cluster.steps.values import amounts
from weft_cluster.words import format_number, quoted

MOST_ROUNDS = 10_000


def distribution(graph: Graph, name: str | None) -> Column:
    """A node column scaled to sum to 1, or else the same for every node."""
    if name is None:
        return F.lit(1 / graph.node_count)
    amount = amounts(graph, "nodes", name)
    [[total]] = graph.nodes.agg(F.sum(amount)).collect()
    if total == 0:
        raise InputError(f"Column {quoted(name)} is zero on every node.")
    return amount / float(total)


def transitions(graph: Graph, weight: Column, damping: float) -> DataFrame:
    """The arcs, each with the `share` of its source's rank that it passes on."""
    arcs = arcs_of(graph, weight.alias("weight")).where("weight > 0")
    totals = arcs.groupBy("src").agg(F.sum("weight").alias("total"))
    share = F.col("weight") / F.col("total") * damping
    return arcs.join(totals, "src").select("src", "dst", share.alias("share")).checkpoint()


def with_trail(state: DataFrame, arcs: DataFrame, start: str, rounds: int) -> DataFrame:
    """Adds `trail`: a column's value before the first round and after each, with no restarts."""
    program = Program(
        message=F.element_at("src.trail", -1) * F.col("edge.share"),
        fold=F.sum(heard()),
        updates={"trail": F.concat("trail", F.array(F.coalesce(heard(), F.lit(0.0))))},
    )
    return run_batch(state.withColumn("trail", F.array(start)), arcs, program, rounds)


def totals_of(state: DataFrame, values: Sequence[Column]) -> list[float]:
    [totals] = state.agg(*(F.sum(value) for value in values)).collect()
    return list(totals)


def ranks_by_round(state: DataFrame, rounds: int) -> list[Column]:
    """The ranks before the batch and after each of its rounds."""
    trail = [F.col("trail")[done] for done in range(rounds + 1)]
    restart_trail = [F.col("restart_trail")[age] for age in range(rounds)]
    totals = totals_of(state, trail + restart_trail)
    restart_totals = totals[len(trail) :]
    ranks = [trail[0]]
    restarts: list[float] = []  # The latest first.
    for done in range(1, rounds + 1):
        restarted = sum(size * restart_totals[age] for age, size in enumerate(restarts, start=1))
        restarts.insert(0, max(0.0, 1 - totals[done] - restarted))
        ranks.append(sum((restart_trail[age] * size for age, size in enumerate(restarts)), trail[done]))
    return ranks


def iterate(context: Context, state: DataFrame, arcs: DataFrame) -> tuple[DataFrame, int]:
    """The last state, and the number of rounds that led to it."""
    parameters = context.parameters
    fixed = parameters.get("iterations")
    most_rounds = MOST_ROUNDS if fixed is None else fixed
    starts_at_restart = parameters.get("initial") == parameters.get("personalize")
    for done in range(0, most_rounds, ROUNDS_PER_BATCH):
        context.progress(done)
        rounds = min(ROUNDS_PER_BATCH, most_rounds - done)
        if done == 0:
            state = with_trail(state, arcs, "restart", rounds).withColumn("restart_trail", F.col("trail"))
        if done > 0 or not starts_at_restart:
            state = with_trail(state, arcs, "pagerank", rounds)
        ranks = ranks_by_round(state, rounds)
        if fixed is None:
            changes = totals_of(state, [F.abs(ranks[at + 1] - ranks[at]) for at in range(rounds)])
            for more, change in enumerate(changes, start=1):
                if change < parameters["tolerance"]:
                    return state.withColumn("pagerank", ranks[more]), done + more
        state = state.withColumn("pagerank", ranks[-1])
    if fixed is None:
        context.warnings.append(
            f"PageRank did not converge in {format_number(most_rounds)} rounds. "
            "Lower the damping or raise the tolerance."
        )
    return state, most_rounds


def pagerank(context: Context) -> Result:
    graph, parameters = context.graph, context.parameters
    weight = amounts(graph, "edges", parameters.get("weight"))
    if graph.node_count == 0:
        # The engine takes one round to see that nothing changes.
        state = graph.nodes.withColumn("pagerank", F.lit(0.0))
        iterations = parameters.get("iterations", 1)
    else:
        start = graph.nodes.select(
            "id",
            distribution(graph, parameters.get("personalize")).alias("restart"),
            distribution(graph, parameters.get("initial")).alias("pagerank"),
        )
        state, iterations = iterate(context, start, transitions(graph, weight, parameters["damping"]))
    ranks = state.select("id", "pagerank")
    return Result(highest(graph, ranks, "pagerank"), {"iterations": iterations}, nodes=ranks)
