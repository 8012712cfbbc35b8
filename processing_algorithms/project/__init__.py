"""Toolbox group: setting up a study."""
