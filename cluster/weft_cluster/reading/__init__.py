"""Reads tables as the command planned, from a sample, with the embedded engine's own guesses."""
