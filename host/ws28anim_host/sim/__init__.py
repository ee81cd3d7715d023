"""Runs a code.py against a simulated board, on simulated time.

The show runs in a process of its own (``__main__``), so it starts clean, cannot disturb the
command, and can be stopped at any point. ``session`` starts it and yields its ``events``.
"""
