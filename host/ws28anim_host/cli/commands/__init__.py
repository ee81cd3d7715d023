"""One module a command, found by its file name. The command line is the public interface.

A module's docstring is its help: a one-line summary, then examples. It defines
``add_arguments(parser)`` and ``run(arguments)``, which returns an exit code or raises
``CommandError``.
"""
