"""The commands and code of the README and the docs, run as written."""

import re
import shlex
from pathlib import Path

import pytest

from scenarios.catalogue import source_path
from splitfleet.cli.main import main
from splitfleet.cli.parser import parse
from tests.running import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FILE = re.compile(r"`([\w.]+)`:\n\n```\w+\n(.*?)```", re.DOTALL)
COMMAND = re.compile(r"^    splitfleet (.*?)(?: +# (.*))?$", re.MULTILINE)
CODE = re.compile(r"```python\n(.*?)```", re.DOTALL)
LINK = re.compile(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)")


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "page", [page for page in PAGES if COMMAND.search(text_of(page))], ids=lambda p: p.name
)
def test_commands_and_code(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    Path("instances").mkdir()
    Path("instances/intro.toml").write_bytes(source_path("intro").read_bytes())
    text = text_of(page)
    for name, content in FILE.findall(text):
        Path(name).write_text(content, encoding="utf-8")
    for line, printed in COMMAND.findall(text):
        arguments = shlex.split(line)
        if (
            "HOST" in line or "../shared" in line
        ):  # the cluster and the public instances have tests of their own
            assert parse(arguments).command == arguments[0]
            continue
        assert main(arguments) in ((0, 1) if arguments[0] == "check" else (0,)), line
        assert printed in capsys.readouterr().out, line
    for code in CODE.findall(text):
        exec(code, {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    broken = []
    for name, anchor in LINK.findall(text_of(page)):
        target = page.parent / name if name else page
        headings = (
            re.findall(r"^#+ (.*)", text_of(target), re.MULTILINE) if anchor and target.exists() else []
        )
        anchors = {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
        if not target.exists() or (anchor and anchor not in anchors):
            broken.append(f"{name}#{anchor}")
    assert broken == []
