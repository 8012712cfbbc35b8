"""Layouts of conductors and rods: generated in an outline, or taken from a drawing."""
