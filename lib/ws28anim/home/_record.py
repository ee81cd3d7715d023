"""What lights remember, as a record that fills slots of 16 bytes. Numbers are high byte first.

Every slot starts with ``Lt``, so that any part of a torn record is known for ours. The last three
bytes of a record are the digest of all before them. Between those, version 2 has:

=======  =======================================================================
1 byte   The version
3 bytes  A serial number, higher in a later record
1 byte   How many slots it fills
Entries  Each a key of 3 bytes, a length of 2, and that many bytes. Then zeros
=======  =======================================================================

``_memory`` says what the keys and entries are. Version 1 is one slot: the version, the serial
number, and one light's entry of 7 bytes, which is read as if its key were ``UNNAMED``.
"""

from ws28anim.home._names import digest

SLOT = 16
MOST_SLOTS = 255
MARK = b"Lt"
UNNAMED = 0
_ROOM = SLOT - len(MARK)


def pack(serial: int, entries: "dict[int, bytes]") -> bytes:
    body = b""
    for key, entry in entries.items():
        body += key.to_bytes(3, "big") + len(entry).to_bytes(2, "big") + entry
    slots = slots_for(entries)
    body = b"\x02" + serial.to_bytes(3, "big") + bytes([slots]) + body + bytes(SLOT)
    record = b"".join([MARK + body[at : at + _ROOM] for at in range(0, slots * _ROOM, _ROOM)])[:-3]
    return record + digest(record).to_bytes(3, "big")


def slots_for(entries: "dict[int, bytes]") -> int:
    size = 8 + sum([5 + len(entry) for entry in entries.values()])
    return -(-size // _ROOM)


def newest(data: bytes) -> "tuple[int, int, dict[int, bytes]]":
    """The serial number, place and entries of the newest sound record, or a serial of 0."""
    heads = []
    for at in range(0, len(data) - SLOT + 1, SLOT):
        if data[at : at + 2] == MARK and data[at + 2] in (1, 2):
            heads.append((int.from_bytes(data[at + 3 : at + 6], "big"), at))
    for serial, at in sorted(heads, reverse=True):
        record = data[at : at + SLOT * (1 if data[at + 2] == 1 else data[at + 6])]
        if digest(record[:-3]).to_bytes(3, "big") == record[-3:]:
            return serial, at, _entries(record)
    return 0, 0, {}


def _entries(record: bytes) -> "dict[int, bytes]":
    if record[2] == 1:
        return {UNNAMED: record[6:13]}
    body = b"".join([record[at + 2 : at + SLOT] for at in range(0, len(record), SLOT)])[5:-3]
    entries = {}
    while any(body):
        end = 5 + int.from_bytes(body[3:5], "big")
        entries[int.from_bytes(body[:3], "big")] = body[5:end]
        body = body[end:]
    return entries
