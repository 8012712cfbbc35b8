"""Permissible touch and step voltages, and the check against them."""
