"""Turns a simulation's frames into light, and shows it: in a terminal, a picture or a page."""
