"""Finding the word that was meant."""


def _simplified(name: str) -> str:
    return "".join(letter for letter in name.lower() if letter not in " -_")


def _distance(first: str, second: str) -> int:
    row = list(range(len(second) + 1))
    for letter in first:
        above, row = row, [row[0] + 1]
        for at, other in enumerate(second):
            row.append(min(row[at] + 1, above[at + 1] + 1, above[at] + (letter != other)))
    return row[-1]


def suggestion(text: str, choices: list[str]) -> str:
    """Offer the nearest choice, and list them all if they are few."""
    typed = _simplified(text[:40])

    def cost(choice: str) -> int:
        # Shared letters break ties, so that swapped letters find their word.
        plain = _simplified(choice)
        strays = sum(letter not in plain for letter in typed)
        return (_distance(typed, plain) + strays) * 2 + (not plain.startswith(typed))

    offer = f"did you mean {min(choices, key=cost)!r}?"
    return offer if len(choices) > 20 else offer + " The choices are " + ", ".join(choices) + "."
