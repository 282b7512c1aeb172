"""Files on any file system that Spark can reach, through Hadoop's own client."""

import uuid
from collections.abc import Callable
from typing import Any

from pyspark.errors import AnalysisException
from pyspark.sql import SparkSession

from weft_cluster.errors import InputError


class Storage:
    def __init__(self, spark: SparkSession) -> None:
        self.spark = spark
        self.java: Any = spark.sparkContext._jvm
        self.settings = spark.sparkContext._jsc.hadoopConfiguration()

    def locate(self, path: str) -> tuple[Any, Any]:
        place = self.java.org.apache.hadoop.fs.Path(path)
        return place.getFileSystem(self.settings), place

    def files(self, pattern: str) -> list[str]:
        """The files that Spark would read for a file, a folder or a pattern, by name."""
        try:
            addresses = self.spark.read.text(pattern).inputFiles()
        except AnalysisException as error:
            if error.getErrorClass() == "PATH_NOT_FOUND":
                return []
            raise
        return sorted(map(self.path_at, addresses))

    def path_at(self, address: str) -> str:
        """Spark lists files as URIs, in which a space is %20."""
        return str(self.java.org.apache.hadoop.fs.Path(self.java.java.net.URI(address)).toString())

    def size(self, pattern: str) -> int:
        system, place = self.locate(pattern)
        return sum(
            system.getContentSummary(match.getPath()).getLength() for match in system.globStatus(place)
        )

    def head(self, path: str, length: int) -> bytes:
        """A file's first bytes, unpacked if its name says that it is compressed."""
        system, place = self.locate(path)
        codec = self.java.org.apache.hadoop.io.compress.CompressionCodecFactory(self.settings).getCodec(place)
        stream = codec.createInputStream(system.open(place)) if codec else system.open(place)
        try:
            commons = self.java.org.apache.commons.io
            return bytes(commons.IOUtils.toByteArray(commons.input.BoundedInputStream(stream, length)))
        finally:
            stream.close()

    def parquet_footer(self, path: str) -> Any:
        parquet = self.java.org.apache.parquet.hadoop
        file = parquet.util.HadoopInputFile.fromPath(self.locate(path)[1], self.settings)
        reader = parquet.ParquetFileReader.open(file)
        try:
            return reader.getFileMetaData()
        finally:
            reader.close()

    def parquet_note(self, path: str, key: str) -> str | None:
        note: str | None = self.parquet_footer(path).getKeyValueMetaData().get(key)
        return note

    def check_replaceable(self, path: str) -> None:
        """Only a file or an earlier result gives way, so that a slip never empties a folder."""
        system, place = self.locate(path)
        if not system.isDirectory(place):
            return
        names = (entry.getPath().getName() for entry in system.listStatus(place))
        if not all(name == "_SUCCESS" or name.startswith("part-") for name in names):
            raise InputError("it is a folder that holds more than an earlier result")

    def replace(self, path: str, write: Callable[[str], None]) -> None:
        """What was there stays until the new folder is whole."""
        self.check_replaceable(path)
        system, place = self.locate(path)
        draft = f"{place.getParent().toString()}/.weft-{uuid.uuid4()}.tmp"
        try:
            write(draft)
            system.delete(place, True)
            if not system.rename(self.locate(draft)[1], place):
                raise InputError("the finished result cannot be given that name")
        finally:
            self.remove(draft)

    def remove(self, path: str) -> None:
        system, place = self.locate(path)
        system.delete(place, True)
