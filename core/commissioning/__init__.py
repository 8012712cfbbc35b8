"""Tests of a built grid: the fall of potential, and voltages under an injected current."""
