"""Judges a simulated run, for ``ws28anim check``."""
