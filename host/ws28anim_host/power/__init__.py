"""The arithmetic of ``ws28anim plan``: a supply, feeds, fuses and data lines for a strip."""
