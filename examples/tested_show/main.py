"""The desk light on a board.

Copy this file and show.py to it. A board runs main.py when it has no code.py.

    ws28anim preview examples/tested_show/main.py
"""

from show import make_player

from ws28anim.pins import data_pin

make_player(data_pin()).run()
