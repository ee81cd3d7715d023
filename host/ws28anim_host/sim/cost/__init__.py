"""Counts what a show does and holds, and prices that in time and memory on a board."""
