"""The external lightning protection system of a building: mesh, down-conductors and ring."""
