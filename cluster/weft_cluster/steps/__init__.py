"""The steps that run on Spark. `cli/spark/coverage.ts` lists them for the command."""
