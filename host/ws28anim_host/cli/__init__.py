"""The command line: its arguments, the files that it writes, and a module for each command."""
