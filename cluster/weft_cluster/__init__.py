"""Weft's driver for Apache Spark. The `weft` command starts it, and tells it what to do."""
