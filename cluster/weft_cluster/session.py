"""Starts Spark, and fits its settings to the size of the input."""

import math
import time
from collections.abc import Mapping

from pyspark import SparkConf
from pyspark.sql import SparkSession

from weft_cluster.errors import InputError

DEFAULTS = {
    "spark.app.name": "weft",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.session.timeZone": "UTC",
    # Typing a column takes a failed cast for a missing value, whatever the cluster's own default.
    "spark.sql.ansi.enabled": "false",
    # Otherwise one part's columns stand for all, and the others' are dropped unsaid.
    "spark.sql.parquet.mergeSchema": "true",
    # Spark refuses nanoseconds, which pandas writes, and other programs' times from before 1900.
    "spark.sql.legacy.parquet.nanosAsLong": "true",
    "spark.sql.parquet.datetimeRebaseModeInRead": "CORRECTED",
    "spark.sql.parquet.int96RebaseModeInRead": "CORRECTED",
    "spark.cleaner.referenceTracking.cleanCheckpoints": "true",
    "spark.cleaner.periodicGC.interval": "2min",
}
SMALL_BYTES = 2**20
PARTITION_BYTES = 32 * 2**20
EXECUTOR_WAIT_SECONDS = 120


def start_spark(master: str, settings: Mapping[str, str]) -> SparkSession:
    conf = SparkConf().setAll(list({**DEFAULTS, **settings}.items())).setMaster(master)
    spark = SparkSession.builder.config(conf=conf).getOrCreate()
    if master.startswith("spark://") and conf.get("spark.dynamicAllocation.enabled") != "true":
        wait_for_executor(spark)
    return spark


def wait_for_executor(spark: SparkSession) -> None:
    """Spark itself would wait for ever, with only a line in its log."""
    context = spark.sparkContext._jsc.sc()
    deadline = time.monotonic() + EXECUTOR_WAIT_SECONDS
    # The driver is one of those listed.
    while len(context.statusTracker().getExecutorInfos()) < 2:
        if context.isStopped():
            raise InputError("The master does not answer, or ended the job. Check its address and version.")
        if time.monotonic() > deadline:
            raise InputError("The master gave this job no worker. Check that one has free cores and memory.")
        time.sleep(0.1)


def fit_to_input(spark: SparkSession, size: int) -> None:
    """On a small graph, planning and scheduling cost more than the work. The user's own settings stay."""
    is_small = size < SMALL_BYTES
    partitions = (
        1 if is_small else max(spark.sparkContext.defaultParallelism, math.ceil(size / PARTITION_BYTES))
    )
    fitted = {
        "spark.sql.shuffle.partitions": str(partitions),
        "spark.sql.adaptive.enabled": str(not is_small),
        "spark.sql.codegen.wholeStage": str(not is_small),
        # A broadcast passes through the driver, and a wrong estimate would bring the graph there.
        "spark.sql.autoBroadcastJoinThreshold": "-1",
    }
    chosen = spark.sparkContext.getConf()
    for key, value in fitted.items():
        if not chosen.contains(key):
            spark.conf.set(key, value)
