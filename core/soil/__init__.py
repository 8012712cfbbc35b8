"""Survey readings, the layered forward model and the fit."""
