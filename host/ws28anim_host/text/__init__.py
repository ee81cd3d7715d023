"""What the commands print: tables and errors."""
