"""Toolbox group: soil."""
