"""Runs one step, names its columns, and puts them on the graph for the next step."""

from dataclasses import dataclass, replace

from weft_cluster.errors import InputError
from weft_cluster.graph import KEY_NAMES, Attribute, Graph, Side
from weft_cluster.steps.catalogue import STEPS
from weft_cluster.steps.frames import saved
from weft_cluster.steps.step import Context, Parameters, Progress
from weft_cluster.words import free_name, quoted


@dataclass(frozen=True)
class Outcome:
    graph: Graph
    finding: str
    summary: dict[str, float]
    warnings: list[str]
    columns: list[tuple[Side, str]]
    """The columns that the step wrote, under their final names, the main one first."""


def wanted_name(op: str, output: str, alias: str | None) -> str:
    """`as` renames a step's main column, and prefixes its others."""
    if alias is None:
        return output
    return alias if output == op else f"{alias}_{output}"


def settle_name(graph: Graph, side: Side, wanted: str, alias: str | None) -> str:
    """A column from the user's file gives way only to a result that `as` names after it."""
    if wanted.lower() in KEY_NAMES[side]:
        raise InputError(
            f"A result cannot be called {quoted(wanted)}: the {side} need that name. Choose another."
        )
    existing = graph.find(side, wanted)
    if existing is None:
        return wanted
    if existing.origin == "step" or wanted == alias:
        return existing.name
    return free_name(wanted, (column.name for column in graph.columns(side) if column.origin == "file"))


def adopt(graph: Graph, side: Side, output: str, name: str) -> Graph:
    """Makes a field of the frame a column, in the place of any that has its name."""
    columns = {column.name: column for column in graph.columns(side)}
    frame = graph.frame(side)
    field = free_name(f"c{len(columns)}", frame.columns)
    if name in columns:
        frame = frame.drop(columns[name].field)
    columns[name] = Attribute(name, field, "step")
    return graph.with_side(side, frame.withColumnRenamed(output, field), tuple(columns.values()))


def run_step(graph: Graph, op: str, parameters: Parameters, progress: Progress) -> Outcome:
    """The session needs a checkpoint folder that every worker can reach."""
    seen = replace(graph, directed=False) if parameters.get("undirected") else graph
    context = Context(seen, parameters, progress)
    result = STEPS[op](context)
    graph = result.graph or graph
    alias = parameters.get("as")
    written: list[tuple[Side, str]] = []
    for side in KEY_NAMES:
        outputs = result.nodes if side == "nodes" else result.edges
        if outputs is None:
            continue
        graph = graph.with_side(side, saved(graph.frame(side).join(outputs, "id")), graph.columns(side))
        for output in (name for name in outputs.columns if name != "id"):
            wanted = wanted_name(op, output, alias)
            name = settle_name(graph, side, wanted, alias)
            if name.lower() != wanted.lower():
                context.warnings.append(
                    f"The file already has a column {quoted(wanted)}, so this result is {quoted(name)}."
                )
            graph = adopt(graph, side, output, name)
            written.append((side, name))
    return Outcome(graph, result.finding, dict(result.summary), context.warnings, written)
