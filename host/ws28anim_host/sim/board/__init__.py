"""Stand-ins for a board's own modules."""
