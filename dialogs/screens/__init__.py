"""Puts states and the core's records into words. Nothing here calculates."""
