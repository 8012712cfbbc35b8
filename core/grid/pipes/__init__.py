"""Coated pipes, rails and screens as long lines."""
