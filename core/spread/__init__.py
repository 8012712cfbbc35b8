"""A study in every soil that the survey allows, and in every season."""
