"""What deploy and bundle do to a show's own files. tests/support has what a board makes of them."""

import json
import zipfile

import pytest

from file_cases import saved
from ws28anim_host.show.data_files import for_board

TYPED = "// Étoile\n{'Map': [1, 0,], n: 'É'}".encode("utf-16")
SHOW = """import board
from ws28anim import Player, Strip
from ws28anim.effects import Rainbow
from ws28anim.layout import load
Player(Strip(board.D5, 2), Rainbow().on(load("star.json"))).run()
"""


@pytest.mark.parametrize(
    "content",
    [
        b'{\r\n  "map": [1, 0]\r\n}\r\n',
        b'{"speed": 3, /* not a palette or a map */}',
        "Grüße\r\n".encode("utf-16"),
        "<a>é</a>".encode("cp1252"),
        bytes(range(256)),
        b"{'map': [1, 0",
    ],
)
def test_a_plain_file_or_one_of_another_kind_is_untouched(tmp_path, content):
    assert for_board(saved(tmp_path, content)) == content


def test_deploy_and_bundle_convert_the_copy_alone(cli, show, tmp_path):
    show(SHOW)
    original = saved(tmp_path, TYPED, "star.json")
    (tmp_path / "drive").mkdir()
    assert cli("deploy --drive drive").code == cli("bundle --out show.zip").code == 0
    copy = (tmp_path / "drive" / "star.json").read_bytes()
    assert json.loads(copy.decode()) == {"Map": [1, 0], "n": "É"}
    with zipfile.ZipFile(tmp_path / "show.zip") as bundle:
        assert [bundle.read(name) for name in bundle.namelist() if "star.json" in name] == [copy]
    assert original.read_bytes() == TYPED


def test_a_preview_fails_as_a_board_with_no_json_does(cli, show, tmp_path):
    show(SHOW)
    saved(tmp_path, TYPED, "star.json")
    assert "cannot read JSON: make it a module" in cli("preview --board m0").error(1)
