"""Answers the command's requests, one JSON object a line. `cli/spark/driver.ts` is the other side."""

import json
import os
import queue
import sys
import threading
import traceback
from typing import Any

from weft_cluster.driver import Driver
from weft_cluster.errors import InputError


def first_cause(error: Exception) -> str:
    """Spark's own sentence, without the Java trace below it."""
    java_error = getattr(error, "java_exception", None)
    return str(java_error.toString() if java_error else error).strip().partition("\n")[0]


def main() -> None:
    # Java prints to standard output too, so answers get a stream that it does not inherit.
    answers = os.fdopen(os.dup(1), "w", buffering=1)
    os.dup2(2, 1)

    def send(message: dict[str, Any]) -> None:
        answers.write(json.dumps(message) + "\n")

    driver = Driver(lambda rounds: send({"rounds": rounds}))
    requests: queue.Queue[dict[str, Any]] = queue.Queue()

    def work() -> None:
        while True:
            request = requests.get()
            try:
                send({"result": getattr(driver, request["method"])(**request["arguments"])})
            except InputError as error:
                send({"error": str(error)})
            except Exception as error:
                traceback.print_exc()
                send({"failure": first_cause(error)})

    # This thread only listens, so that it hears at once when the command ends, however that happens.
    threading.Thread(target=work, daemon=True).start()
    for line in sys.stdin:
        requests.put(json.loads(line))
    try:
        driver.stop()
    finally:
        os._exit(0)


main()
