"""Boards and chips: their data files, the modules that a board has, and signal timing."""
