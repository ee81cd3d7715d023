"""Puts a show and the library on a board's drive, or in a zip."""
