"""The report on masts and shield wires."""
