"""Proposing a grid, and weighing it against other ways to a safe site."""
