import re
import zipfile
from pathlib import Path

from fake_drive import contents, drive_fixture  # noqa: F401

from interpreters import ROOT
from ws28anim_host.cli.main import main
from ws28anim_host.deploy import drives


def test_the_commands_in_the_docs(drive, monkeypatch):
    Path("code.py").unlink()
    monkeypatch.setattr(drives, "find_drive", lambda: drive)
    page = (ROOT / "docs" / "deploy.md").read_text(encoding="utf-8")
    blocks = re.findall(r"test_deploy_page.py -->\n```sh\n(.*?)```", page, re.DOTALL)
    for line in "".join(blocks).splitlines():
        assert main(line.split()[1:]) == 0
    with zipfile.ZipFile("porch.zip") as archive:
        assert archive.read("code.py") == contents(drive)["code.py"]
    assert b"BUDGET_MA = 3000" in contents(drive)["code.py"]
