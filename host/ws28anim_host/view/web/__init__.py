"""The web pages: the live one of ``ws28anim preview --web``, and the gallery."""
