"""Fibrillation, coincidence and the yearly risk of death."""
