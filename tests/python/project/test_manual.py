"""The manual's links lead somewhere, and its index leads to every page."""

import re

from harness import ROOT

PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", ROOT / "seeds" / "README.md"]
PAGES += [path for path in (ROOT / "docs").rglob("*.md") if path.parent.name != "dbt"]


def links(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text()):
        yield (page.parent / target).resolve() if target else page, anchor


def anchors(page):
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in re.findall(r"(?m)^#+ (.+)", page.read_text())}


def test_every_link_leads_to_a_file_and_a_heading():
    found = [(page.name, path, anchor) for page in PAGES for path, anchor in links(page)]
    assert len(found) > 80
    assert [each for each in found if not each[1].exists() or (each[2] and each[2] not in anchors(each[1]))] == []


def test_the_index_leads_to_every_page():
    index = ROOT / "docs" / "README.md"
    assert {page for page in PAGES if ROOT / "docs" in page.parents} - {path for path, _ in links(index)} == {index}


def test_each_documented_macro_has_the_arguments_and_defaults_that_its_page_shows():
    text = "".join(path.read_text() for path in ROOT.glob("macros/**/*.sql"))
    defined = {name: " ".join(arguments.split()) for name, arguments in re.findall(r"(?s)\{% macro (\w+)\((.*?)\) -?%\}", text)}
    defined |= dict(re.findall(r"\{% test (\w+)\(model, (.*?)\) %\}", text))
    documented = dict(re.findall(r"(?m)^- `(\w+)\((.*?)\)`$", (ROOT / "docs" / "reference" / "macros.md").read_text()))
    assert len(documented) >= 25 and documented.items() <= defined.items()
