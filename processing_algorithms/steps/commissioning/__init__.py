"""A site test: its layers and its outputs."""
