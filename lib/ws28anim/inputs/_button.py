"""Push buttons. The class is the player's, as ``Player.button`` makes one too."""

from ws28anim.player.button import Button as Button
