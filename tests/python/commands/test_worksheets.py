"""What an office reviews, and the page that it sends each town. `office.py` works the figures."""

import re
from html import unescape

import pytest
from office import ASH, REASON


@pytest.fixture(scope="module")
def pages(office, popest, tmp_path_factory):
    folder = tmp_path_factory.mktemp("worksheets")
    popest(office, "worksheets", "--out", folder, "--study", "ours", "--office", "Alder & Brook Planning", "--reply-by", "May 15")
    return folder


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


def rows(page, table):
    body = re.search(rf'(?s)<table id="{table}">(.*?)</table>', page.read_text())[1]
    return [cells for row in body.split("<tr") if (cells := list(map(text_of, re.findall(r"(?s)<td[^>]*>(.*?)</td>", row))))]


def test_the_review_lists_a_place_off_its_trend_and_one_that_did_not_report_with_the_people_at_stake(office):
    # Ash gained 50 people in the 2.25 years before, or 22 in a year, and now gains 150. The flooded balance loses 13,775.
    found = office.rows("select area_id, reason, cause, people from marts.estimate_review where study_id = 'ours' order by people desc")
    assert found == [("B9", "off_trend", "housing", 13797), ("A2", "off_trend", "housing", 128), ("A9", "not_reported", "housing", 22)]


def test_a_city_in_two_counties_has_one_page_with_all_that_was_counted(pages):
    [page] = pages.glob("twinford*")
    assert len(list(pages.glob("*.html"))) == 5 + 1
    assert rows(page, "arithmetic") == [
        ["Population on July 1, 2022", "15,550"],
        ["Homes built, less homes torn down: +50, at 2.500 people each", "+125"],
        ["Change in dormitories, prisons, nursing homes and the like", "+40"],
        ["Annexations", "+50"],
        ["Population on July 1, 2023", "15,765"],
    ]
    assert rows(page, "homes") == [["Homes finished", "July 2, 2022 to July 1, 2023", "+50"]]
    assert rows(page, "facilities") == [["Twinford College", "July 1, 2023", "300", "340"]]
    assert rows(page, "annexations") == [["Gained from Balance of Brook County", "January 15, 2023", "+20", "+50"]]
    text = text_of(page.read_text())
    assert "10,640 in Alder County and 5,125 in Brook County" in text
    assert "return this page to Alder & Brook Planning by May 15" in text


def test_a_page_says_that_no_report_came(pages):
    assert [page.name for page in pages.glob("*.html") if "no report of new homes" in page.read_text()] == [
        "balance-of-alder-county-a9.html"
    ]


def test_a_controls_reason_is_on_its_page_and_in_explain(office, pages, popest):
    assert rows(pages / "birchby-b2.html", "arithmetic")[-2] == ["Adjustment to an agreed total", "+25"]
    assert f"is 2,100. The reason: {REASON}" in text_of((pages / "birchby-b2.html").read_text())
    assert REASON in popest(office, "explain", "Birchby", "2023-07-01", "--study", "ours").stdout


def test_names_and_reasons_stay_text(pages):
    assert ASH in text_of((pages / "index.html").read_text())
    assert [page.name for page in pages.glob("*.html") if re.search("<[bi]>", page.read_text())] == []


@pytest.mark.parametrize("study", ["example_oeo", "example_housing", "example_components", "example_alaska"])
def test_every_page_of_the_example_adds_up_as_printed_to_the_marts_figure(example, popest, tmp_path, study):
    popest(example, "worksheets", "--out", tmp_path, "--study", study)
    ends = []
    for page in set(tmp_path.glob("*.html")) - {tmp_path / "index.html"}:
        *lines, end = (int(figure.replace(",", "").replace("\u2212", "-")) for _, figure in rows(page, "arithmetic"))
        assert sum(lines) == end
        ends.append(end)
    top = "select arg_max(population, estimate_date) from marts.population_estimates join marts.dim_studies using (study_id, area_id)"
    assert sum(ends) == example.one(f"{top} where study_id = ?", study)


def test_worksheets_ask_which_study_and_replace_only_their_own_pages(office, example, popest, tmp_path):
    assert "from ours, unchallenged" in popest(office, "worksheets", "--out", tmp_path, check=False).stdout
    assert "postcensal" in popest(example, "worksheets", "--out", tmp_path, "--study", "example_sdo", check=False).stdout
    (tmp_path / "index.html").write_text("mine")
    assert popest(office, "worksheets", "--out", tmp_path, "--study", "ours", check=False).returncode == 1
    assert [path.read_text() for path in tmp_path.glob("*.html")] == ["mine"]
    (tmp_path / "index.html").unlink()
    for study, figure in (("ours", "2,100"), ("unchallenged", "2,075")):
        popest(office, "worksheets", "--out", tmp_path, "--study", study)
        assert rows(tmp_path / "birchby-b2.html", "arithmetic")[-1][1] == figure


@pytest.mark.slow
def test_a_page_fits_one_sheet_of_paper_and_a_phone(pages, browser):
    page = browser.new_page(viewport={"width": 360, "height": 700})
    page.goto(next(pages.glob("twinford*")).as_uri())
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert [len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) for paper in ("Letter", "A4")] == [1, 1]
