"""Names, and their forms for host names, topics, files and records."""

from ws28anim._support.checks import bad_value

if False:
    from ws28anim._support.types import Buffer

_LONGEST = 63  # In a host name


def check_distinct(what: str, names: "list[str]") -> None:
    """Each needs a topic of its own."""
    slugs = [slug(name) for name in names]
    for at, name in enumerate(names):
        if slugs[at] in slugs[:at]:
            raise bad_value(what, name, "another has that name, or nearly: rename one")


def slug(name: str) -> str:
    """Small letters, digits and hyphens. A letter outside a to z is given by its number."""
    words = _words(name)
    if len(words) <= _LONGEST:
        return words
    return f"{words[: _LONGEST - 7].rstrip('-')}-{digest(words.encode()):06x}"


def cut_slug(name: str) -> str:
    """What a light with a long name may already be saved or discovered as."""
    return _words(name)[:_LONGEST].rstrip("-")


def digest(data: "Buffer") -> int:
    """A number below 2^22 that changes with any one byte. A CRC-32 would pass 2^30."""
    total = 1
    for byte in data:
        total = (total * 251 + byte) % 4_194_301
    return total


def _words(name: str) -> str:
    words = ""
    for letter in name:
        if letter > "~":
            words += hex(ord(letter))[2:]
        else:
            words += letter.lower() if letter.isalpha() or letter.isdigit() else " "
    return "-".join(words.split()) or "light"
