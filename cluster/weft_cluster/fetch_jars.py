"""Fetches the jars that a list pins, with Spark's own Maven client: fetch_jars.py LIST FOLDER."""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import pyspark


def maven_mirror() -> str | None:
    """The mirror that the user's Maven settings give for the central repository."""
    settings = Path.home() / ".m2" / "settings.xml"
    if not settings.exists():
        return None
    for mirror in ElementTree.parse(settings).iterfind("{*}mirrors/{*}mirror"):
        mirrored = {name.strip() for name in mirror.findtext("{*}mirrorOf", "").split(",")}
        if mirrored & {"*", "external:*", "central"} and "!central" not in mirrored:
            return mirror.findtext("{*}url", "").strip()
    return None


def resolve(coordinates: list[str], scratch: Path) -> None:
    home = Path(pyspark.__file__).parent
    environment = {**os.environ, "SPARK_HOME": str(home), "PYSPARK_DRIVER_PYTHON": sys.executable}
    if mirror := maven_mirror():
        environment.setdefault("DEFAULT_ARTIFACT_REPOSITORY", mirror)
    nothing = scratch / "nothing.py"
    nothing.touch()
    submit = home / "bin" / ("spark-submit.cmd" if os.name == "nt" else "spark-submit")
    flags = ["--master", "local", "--packages", ",".join(coordinates), "--conf", f"spark.jars.ivy={scratch}"]
    done = subprocess.run([submit, *flags, nothing], env=environment, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(done.stdout + done.stderr)


def main(listing: Path, folder: Path) -> None:
    pinned = dict(line.split() for line in listing.read_text().splitlines())
    with tempfile.TemporaryDirectory() as scratch:
        resolve(list(pinned), Path(scratch))
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        for coordinate, checksum in pinned.items():
            group, artifact, version = coordinate.split(":")
            jar = Path(scratch, "jars", f"{group}_{artifact}-{version}.jar")
            if hashlib.sha256(jar.read_bytes()).hexdigest() != checksum:
                sys.exit(f"{coordinate} is not the jar that Weft pins: its SHA-256 differs.")
            shutil.copy(jar, folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
