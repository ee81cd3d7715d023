"""The font that needs no file. It is proportional, and 8 rows high unless it is squeezed."""

from ws28anim.frame.text._ascii import ascii_columns

if False:
    from ws28anim._support.types import Sequence, Shape

# For 1 to 8 rows of pixels, the rows of the font that each shows. Tails join the last.
_ROWS = (
    (255,),
    (7, 248),
    (3, 28, 224),
    (3, 12, 48, 192),
    (1, 6, 8, 48, 192),
    (1, 2, 4, 24, 32, 192),
    (1, 2, 4, 8, 16, 32, 192),
    (1, 2, 4, 8, 16, 32, 64, 128),
)


class BuiltInFont:
    gap = 1

    def __init__(self, height: int) -> None:
        self.height = height
        self._rows = _ROWS[height - 1]

    def shape(self, letter: str) -> "Shape | None":
        columns: Sequence[int] | None
        if len(letter) == 1 and letter <= "~":
            columns = ascii_columns(letter)
        else:
            from ._latin import accented, plain_and_marks, plain_columns

            # One step after another, as a board's stack has no room for one within another.
            letter, marks = plain_and_marks(letter)
            columns = plain_columns(letter)
            if columns is not None and self.height >= 7:
                columns = accented(list(columns), letter, marks)
        if columns is None:
            return None
        return len(columns) + 1, 0, 0, [[column & row for column in columns] for row in self._rows]
