"""Toolbox groups: the grid, its safety and the whole study."""
