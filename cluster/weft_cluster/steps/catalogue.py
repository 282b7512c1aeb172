from weft_cluster.steps.step import Step

STEPS: dict[str, Step] = {}
