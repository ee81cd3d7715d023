"""What every layer needs: argument checks, notices, the clock, lazy exports and type names."""

import sys

ON_BOARD = sys.implementation.name != "cpython"
PLATFORM = getattr(sys, "platform", "")  # An STM32 has none
