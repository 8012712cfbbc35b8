"""Masts and shield wires, by the rolling sphere in three dimensions."""
