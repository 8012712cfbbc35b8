"""Toolbox group: lightning."""
