"""``python -m ws28anim_host`` is the ``ws28anim`` command."""

import os
import sys

# ``python -m`` puts the current folder first, where a show's code.py would stand in for the
# standard library's ``code`` module.
if sys.path and os.path.abspath(sys.path[0]) == os.getcwd():
    sys.path.append(sys.path.pop(0))

from ws28anim_host.cli.main import main  # noqa: E402

if __name__ == "__main__":
    sys.exit(main())
