"""Readers and writers. Units, CRS, NULLs, text numbers and geometry types end here."""
