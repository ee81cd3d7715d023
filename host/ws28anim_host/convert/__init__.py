"""Turns palette and map files into Python modules."""
