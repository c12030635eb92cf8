"""Every relative link, anchor and backticked source path in the README and docs/ exists."""

import os
import re
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
NOT_SOURCE = re.compile(r"\.(git|venv|\w+_cache)|__pycache__|node_modules|build|dist")
SOURCE_FILE = re.compile(r".*\.(py|js|ts|css|html|yaml|json|toml|md|po|mo|typ)|.*/")


@cache
def source_paths():
    """Each file and folder, on a line that begins with a slash. A folder's line ends with one too."""
    found = []
    for folder, folders, files in os.walk(ROOT):
        folders[:] = [name for name in folders if not NOT_SOURCE.fullmatch(name)]
        here = Path("/", Path(folder).relative_to(ROOT))
        found += [*(f"{here / name}/" for name in folders), *(str(here / name) for name in files)]
    return "\n".join(found)


def prose(page):
    """Fenced examples may name files that the reader is to make."""
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text(encoding="utf-8"))


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def broken_links(page):
    for link in re.findall(r"\]\((?!\w+:)([^)]+)\)", prose(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield link


def missing_paths(page):
    """A path may leave out its first folders, and `*` or `<name>` stands for any one name."""
    for word in " ".join(re.findall(r"`([^`]+)`", prose(page))).split():
        top, slash, _ = word.partition("/")
        in_a_source_folder = slash and f"\n/{top}/\n" in f"\n{source_paths()}"
        if top and (in_a_source_folder or SOURCE_FILE.fullmatch(word)):
            pattern = "[^/\n]*".join(map(re.escape, re.split(r"\*|<\w+>", word)))
            if not re.search(f"(?m)/{pattern}/?$", source_paths()):
                yield word


def faults(page):
    return [*broken_links(page), *missing_paths(page)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_all_that_a_page_points_to_exists(page):
    assert faults(page) == []


def test_a_wrong_link_anchor_or_path_is_noticed(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# The robot's seat\n"
        "[Right](page.md#the-robots-seat), [wrong](gone.md) and [wrong](#the-coach).\n"
        "`scripts/test --quick`, `blockworks/instruments/<family>/machine.py`, `tables/` and `daido/cancel`.\n"
        "`scripts/gone`, `assessments/drills/` and `gone.js`.\n"
    )
    assert faults(page) == ["gone.md", "#the-coach", "scripts/gone", "assessments/drills/", "gone.js"]
