import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def test_the_manual_lists_every_library_that_the_checks_install():
    script = (ROOT / ".ci" / "run").read_text("utf-8")
    manual = (ROOT / "docs" / "installing.md").read_text("utf-8")
    installed = set(re.findall(r"^need_library \S+ (\S+)", script, re.MULTILINE))
    (listed,) = re.findall(r"apt-get install([^`]+)", manual)
    assert installed
    assert installed <= set(listed.split())
