"""A show's source: reading it, and finding its mistakes."""
