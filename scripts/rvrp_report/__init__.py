"""Reads what -fplugin-arg-rvrp-report=FILE wrote."""
