"""Files, each with what it must read as or a part of the message that refuses it."""

import base64

GRADIENT = ([(255, 0, 0), (0, 128, 16), (0, 0, 255)], [0, 51, 255])
SWATCHES = ([(255, 0, 0), (0, 128, 16), (0, 0, 255)], None)

PALETTES = {
    "wled numbers": ('{"palette":[0,255,0,0,\n51,0,128,16,\n255,0,0,255]}', GRADIENT),
    "wled hex": ('{"palette":[0,"ff0000",51,"008010",255,"0000ff"]}', GRADIENT),
    "wled as typed": (
        "// Crépuscule\n/* mine */ {Palette: [0, '#FF0000', # red\n51.0, '008010',"
        ' "255", "0x0000FF", ], "n": "a // \\"b\\" \\\\",};',
        GRADIENT,
    ),
    "wled curly quotes": ("{“palette”: [0,255,0,0, 51,0,128,16, 255,0,0,255]}", GRADIENT),
    "wled ignores white": ('{"palette":[0,"ff000080",51,"008010",255,"0000ff"]}', GRADIENT),
    "wled in a code fence": (
        '```json\n{"palette":[0,"ff0000",51,"008010",255,"0000ff"]}\n```\n',
        GRADIENT,
    ),
    "gimp": (
        "GIMP Palette\nName: Crème #2\nColumns: 3\n# 1 2 3\n"
        "255   0   0\tRosé\n  0 128  16\t40 winks\n\n000 000 255\n",
        SWATCHES,
    ),
    "gimp as typed": ("# mine\ngimp palette\nNAME : x\n255, 0, 0,\n0 128 16#x\n0 0 255", SWATCHES),
    "gimp with opacity": (
        "GIMP Palette\nChannels: RGBA\n255 0 0 255 a\n0 128 16 9 b\n0 0 255 0 c",
        SWATCHES,
    ),
    "hex": ("ff0000\n008010\n0000ff\n", SWATCHES),
    "hex as typed": ("# Été\n#my colours\n#F00, 0x008010; // green\n'#0000FF', # blue", SWATCHES),
    "hex in json": ('["#ff0000", "#008010", "#0000ff",]', SWATCHES),
    "hex in an object": ('{"name": "x", "colors": ["ff0000", "008010", "0000ff"]}', SWATCHES),
    "paint.net": (";paint.net Palette File\nFFff0000\nFF008010\nFF0000ff\n", SWATCHES),
    "hex with white": ("#ff0000\n#000000ff\n", ([(255, 0, 0), (0, 0, 0, 255)], None)),
}

_TRIANGLE = [(0, 0, 0), (4, 0, 0), (2, 3.5, 0)]


def _backup(text):
    return '{"files": {"/pixelmap.txt": "' + base64.b64encode(text.encode()).decode() + '"}}'


# The arguments of the IndexMap or Points that each file stands for.
MAPS = {
    "ledmap": ('{"map":[2,0,1]}', ("IndexMap", [2, 0, 1], 3, 1)),
    "ledmap with a hole": ('{"map":[0,1,-1,2,3]}', ("IndexMap", [0, 1, -1, 2, 3], 5, 1)),
    "ledmap in 2D": (
        '{\n"n": "É", "MAP" :\n [9, -7, 65535, // top\n 1, null, "0",], "Width": 3, "height": 2}',
        ("IndexMap", [9, -1, -1, 1, -1, 0], 3, 2),
    ),
    "ledmap with a height": ('{"height":2,"map":[0,1,3,2]}', ("IndexMap", [0, 1, 3, 2], 2, 2)),
    "ledmap cut short": ('{"width":2,"height":3,"map":[0,1,1]}', ("IndexMap", [0, 1, 1], 2, 3)),
    "ledmap in Python's words": (
        '{"on": True, "n": "None #1;", "width": 03,\u00a0"map": [00, None, -1, 010, 1, 2]},',
        ("IndexMap", [0, -1, -1, 10, 1, 2], 3, 2),
    ),
    "pixelblaze in quotes": ('[["0","0"],["4",0.00],[" 2","3.50"]]', ("Points", _TRIANGLE)),
    "pixelblaze": ("[\n[0,0],\n[4 ,0],\n[2,35e-1],\n]", ("Points", _TRIANGLE)),
    "pixelblaze in 3D": ("[[0,0,0],[-1,2,3]] // côté", ("Points", [(0, 0, 0), (-1, 2, 3)])),
    "pixelblaze in 1D": ("[[0],[3],[1]]", ("Points", [(0, 0), (3, 0), (1, 0)])),
    "pixelblaze backup": (_backup("[[0,0],\r\n[4,0],[2,3.5],]"), ("Points", _TRIANGLE)),
    "fadecandy": (
        '[{"point":[0,0,0]},{"point":[4,0,0]},{"point":[2,3.5,0]}]',
        ("Points", _TRIANGLE),
    ),
}

# A board has one message for all that its firmware cannot decode, and one for its JSON.
NOT_TEXT = [
    (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x10\0\0\0\x08\x08\x02", "a binary file"),
    (b"PK\x03\x04\x14\0\0\0\x08\0", "a binary file"),
    (b"abc\x00\x01\x02", "a binary file"),
]
NOT_JSON = [
    ('// É\n{"map": [0,\n1\nx]}', "line 4: 'x]}' is out of place"),
    ('{"map": [0, 1', "'[0, 1' is never finished: was the file cut short?"),
    ('{"map": [0]} {"map": [1]}', "line 1: '{\"map\": [1]}' is out of place"),
    ('{"map: [0]}', "'\"map: [0]}' is never finished"),
    ("[1 /* 2]", "* 2]' is never finished"),
    ("[[-, 0]]", "line 1: '-, 0]]'"),
    ('{"a":' * 50, "nested deeper than the limit of 8"),
]
# The firmware's json lets these pass.
ONLY_A_COMPUTER_REFUSES = [
    ('{"map": [0,\n1\n2]}', "line 3: '2]}' is out of place"),
    ('{"map": [0,,1]}', "',1]}' is out of place"),
    ("[" * 9 + "]" * 9, "nested deeper than the limit of 8"),
]
_EITHER = [
    ("", "is empty"),
    (r"{\rtf1\ansi ff0000}", "rich text"),
    ("<!DOCTYPE html><html>", "a web page"),
    ("// ring\nfunction (pixelCount) { return [] }", "JavaScript"),
    ('{"0": [1, 2, 3]}', "Its keys: ['0']"),
    ('{"map": [0], "palette": [0]}', "has both"),
    ('{"map": [0],\n"MAP": [1]}', "a key is given twice"),
    ("[]", "list is empty"),
    ("[0, 1, 2]", "but this has 2"),
]
BAD_PALETTES = _EITHER + [
    ('{"map": [0]}', "a WLED ledmap, not a palette: read it with ws28anim.layout.load()"),
    ("[[1, 2, 3]]", "(a Pixelblaze map), not a palette"),
    ("GIMP Gradient\nName: x", "a GIMP gradient"),
    ('{"palette": []}', "must be a list"),
    ('{"palette": [0, 1, 2, 3, 255]}', "has 5 values, but each stop has 4"),
    ('{"palette": [0, 1, 256, 3]}', "stop 1: green is 256"),
    ('{"palette": [0.5, 1, 2, 3]}', "stop 1: the position is 0.5"),
    ('{"palette": [0, true, 2, 3]}', "stop 1: red is True"),
    ('{"palette": [9, "ff0000", 8, "ff0000"]}', "stop 2: position 8 follows 9"),
    ('{"palette": [0, "ff0000", 8, "ff00"]}', "stop 2: 'ff00' is not a hex colour"),
    ("GIMP Palette\nName: x\n", "no colour"),
    ("GIMP Palette\n1 2 3\n\n4 5\n", "line 4: '4 5' needs three numbers"),
    ("GIMP Palette\n1 2 300\n", "line 2: blue is '300'"),
    ("GIMP Palette\n" + "1 2 3\n" * 257, "limit of 256: ws28anim convert can thin it"),
    ("ff0000\n" * 257, "limit of 256"),
    ("#ff0000\n#ff000\n", "line 2: '#ff000' is not a hex colour"),
    ("#ff0000\n#ffoooo\n", "line 2: '#ffoooo' is not a hex colour"),
    ("255 128 000\n", "'255' is not a hex colour"),
    ("#ff0000ff\n#00ff00ff\n", "may be opacity"),
    ("80ff0000\n", "may be opacity"),
    ("ff0000" + " " * 65_531, "limit of 65536 bytes"),
]
BAD_MAPS = _EITHER + [
    ("GIMP Palette\n1 2 3", "a GIMP palette, not a map: read it with Palette.load()"),
    ('<custommodel CustomModel="1"/>', "ws28anim convert"),
    ("[1, 0, -1, 1]", "panel=Matrix(16, 16)"),
    ('{"map": [0, 1.5]}', 'value 2 of "map" is 1.5'),
    ('{"map": [50000]}', 'value 1 of "map" is 50000'),
    ('{"map": [-1, -1]}', "lights no pixel"),
    ('{"map": [0, 1, 2], "width": 1, "height": 2}', "3 cells, too many for 1 x 2"),
    ('{"map": [0], "width": "wide"}', "\"width\" is 'wide'"),
    ('{"map": [0], "width": 60000, "height": 60000}', "limit of 65536"),
    ("[[0, 0], [1, 1, 1]]", "point 2 is [1, 1, 1], but the first has 2"),
    ("[[0, 0], 5]", "point 2 is 5"),
    ("[[0, 1, 2, 3]]", "point 1 is [0, 1, 2, 3]"),
    ("[[0, 1e30]]", "point 1 is"),
    ('{"files": {}}', "has no map"),
    (_backup("function (n) {}"), "backup: this is JavaScript"),
]

SAVED_AS = {
    "utf-8": lambda text: text.encode(),
    "a byte-order mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "a code page": lambda text: text.encode("cp1252"),
    "dos": lambda text: text.encode() + b"\x1a",
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
}


def saved(folder, content, name="file.txt"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path
