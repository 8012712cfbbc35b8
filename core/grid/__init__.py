"""Conductors, the boundary-element solver and the fields at the surface."""
