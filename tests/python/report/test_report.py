"""The report, in Chromium with no network."""

import json
import math
import re

import pytest
from folders import geojson, square
from harness import july
from playwright.sync_api import expect
from report_pages import PHONE, PLACES, boxes, fills, listed, table, traces

pytestmark = pytest.mark.slow


def shapes_of(**rings):
    features = [{"type": "Feature", "id": area, "geometry": {"type": "Polygon", "coordinates": [ring]}} for area, ring in rings.items()]
    return json.dumps({"type": "FeatureCollection", "features": features})


@pytest.mark.system
def test_it_opens_on_a_study_with_its_total_and_accuracy(example, open_report):
    page = open_report(example)
    expect(page.locator("#title")).to_have_text("Maricopa County: study maricopa_2000_2010")
    assert traces(page, "total")["Final"][0] == 3072415
    expect(page.locator("#accuracy-note")).to_contain_text("its accuracy is not known")
    for absent in ("#area-page", "#map-section", "#errors-section"):
        expect(page.locator(absent)).to_be_hidden()

    page.select_option("#study", "example_sdo")
    pairs = example.rows("select postcensal, census from marts.closure_errors where study_id = 'example_sdo' and is_leaf")
    errors = [100 * (postcensal / census - 1) for postcensal, census in pairs]
    expect(page.locator("#accuracy-note")).to_contain_text(f"by {sum(map(abs, errors)) / 8:.2f}% on average, over 8 areas of level place")
    assert sorted(traces(page, "errors", "customdata")["Error"]) == pytest.approx(sorted(errors), abs=1e-4)
    assert sorted(traces(page, "errors", "x")["Error"]) == sorted(census for _, census in pairs)


@pytest.fixture
def from_twelve(altered):
    """The example's ranges rest on the errors of eight places, which are too few to show."""
    return altered(geojson(PLACES), "update marts.estimate_ranges set from_areas = 12")


def test_a_row_has_its_areas_figures(example, from_twelve, open_report):
    [row] = table(open_report(example, "#study=example_sdo&search=tarnmere"), "#areas")
    # Tarnmere's counts are 3,100 and 8,700, and its series reached 7,732.85.
    assert (row["Change"], row["Error of closure"]) == (["+180.65%", "+5,600"], ["-11.12%", "-967"])
    before, after = example.step("example_sdo", "postcensal"), example.estimates("example_sdo")
    shifts = {year: after["EX12", july(year)] / round(before["EX12", july(year)]) - 1 for year in range(2000, 2010)}
    year = max(shifts, key=lambda year: abs(shifts[year]))
    assert (row["Revision"][0], row["Revision"][1][-10:]) == (f"{shifts[year]:+.2%}", f"{year}-07-01")
    assert row["Warnings"][0] == "0"  # its warning is reviewed

    [row] = table(open_report(from_twelve, "#study=example_series&search=marrowgate"), "#areas")
    low, high = example.one(
        "select low, high from marts.estimate_ranges where (study_id, area_id, estimate_date) = ('example_series', 'EX21', ?)", july(2023)
    )
    assert row["Postcensal range"][1] == f"{low:,.0f} to {high:,.0f}"
    assert row["Postcensal range"][0].startswith("roughly ±")


@pytest.mark.system
def test_an_areas_page_says_why_its_figure_changed(example, open_report):
    page = open_report(example, "#study=example_oeo&area=EX11&date=2023-07-01")
    change = example.estimates("example_oeo", "population_change")["EX11", july(2023)]
    expect(page.locator("#changes-title")).to_have_text(f"Change in population since 2022-07-01: {change:+,}")
    assert {row["Cause"][0]: row["Change"][0] for row in table(page, "#changes")}["correction"] == "+150"
    expect(open_report(example, "#study=example_sdo&area=EX11").locator("#changes-section")).to_be_hidden()


def test_the_table_sorts_as_numbers_and_filters(example, open_report):
    page = open_report(example, "#study=example_sdo")
    in_order = listed(page)
    errors = example.lookup("select area_id, percent_error from marts.closure_errors where study_id = 'example_sdo'")
    for expected in (sorted(errors, key=errors.get, reverse=True), sorted(errors, key=errors.get), in_order):
        page.locator("#sort-error").press("Enter")
        assert listed(page) == expected
    page.select_option("#level", "place")
    page.fill("#search", "sorrel")
    assert listed(page) == PLACES[4:]
    page.fill("#search", "nowhere")
    expect(page.locator("#found")).to_contain_text("0 areas of level place")

    page = open_report(example, "#study=maricopa_2000_2010&sort=-warnings")
    assert table(page, "#areas")[0]["Area"][0] == "Buckeye"
    assert table(page, "#areas")[0]["Warnings"] == ["3", "yearly jump"]  # a fourth is reviewed


def test_the_address_keeps_the_study_and_area(example, open_report):
    page = open_report(example, "#study=example_sdo&sort=error")
    page.locator("#areas a").first.click()
    expect(page.locator("#title")).to_have_text("Dunlow Siding, Sorrel Reach County")
    page.select_option("#date", "2003-07-01")
    shared = open_report(example, "#" + page.url.partition("#")[2])
    expect(shared.locator("#title")).to_have_text("Dunlow Siding, Sorrel Reach County")
    expect(shared.locator("#summary")).to_contain_text("on 2003-07-01, by arizona_sdo")
    page.go_back()
    expect(page.locator("#overview")).to_be_visible()
    assert listed(page)[0] == "EX23"

    expect(open_report(example, "#study=example_sdo&area=gone").locator("#notice")).to_have_text("This report has no area gone.")
    expect(open_report(example, "#study=gone&area=EX").locator("#notice")).to_have_text("This report has no study gone.")


def test_it_works_by_keyboard_and_at_a_phones_width(example, open_report):
    page = open_report(example)
    page.set_viewport_size(PHONE)
    page.keyboard.press("Tab")
    page.keyboard.type("example_b")
    page.wait_for_function("() => document.documentElement.scrollWidth <= 360")
    page.keyboard.press("Tab")
    page.keyboard.type("tarn")
    page.keyboard.press("Enter")
    expect(page.locator("#title")).to_have_text("Tarnmere, Quillon County")
    series = traces(page, "series")
    assert (series["Census"], series["Final"][0], "Postcensal" in series) == ([3100, 8700], 3100, True)
    assert traces(page, "pyramid")["female"][-1] == "65+"
    assert {"example_sdo", "example_mag"} <= traces(page, "methods").keys()
    expect(page.locator("#steps")).to_contain_text("largest remainder")
    expect(page.locator("#warnings")).to_contain_text("Reviewed: Tarnmere grew faster")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_it_prints_without_controls_and_within_the_paper(example, open_report):
    for address, chart in (("#study=example_sdo", "#errors"), ("#study=example_bureau&area=EX12", "#series")):
        page = open_report(example, address)
        assert 1 <= len(re.findall(rb"/Type /Page\b", page.pdf())) <= 3
        page.emulate_media(media="print")
        page.set_viewport_size({"width": 690, "height": 1000})
        expect(page.locator("nav")).to_be_hidden()
        expect(page.locator(chart)).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 690


def test_it_shows_no_range_from_a_few_errors_and_opens_a_postcensal_area_on_its_latest_date(example, open_report):
    assert example.one("select max(from_areas) from marts.estimate_ranges where study_id = 'example_series'") == 8
    page = open_report(example, "#study=example_series&area=EX21")
    expect(page.locator("#date")).to_have_value("2023-07-01")
    expect(page.locator("#range")).to_be_hidden()
    assert "90% range" not in traces(page, "series")
    assert "Postcensal range" not in table(open_report(example, "#study=example_series"), "#areas")[0]


def test_it_draws_a_range_and_names_its_source(example, from_twelve, open_report):
    page = open_report(from_twelve, "#study=example_series&area=EX21&date=2023-07-01")
    query = (
        "select round(low), round(high), from_study_id from marts.estimate_ranges where (study_id, area_id) = ('example_series', 'EX21')"
    )
    lows, highs, sources = zip(*example.rows(f"{query} order by estimate_date"), strict=True)
    assert [traces(page, "series")[name] for name in ("Low", "90% range")] == [list(lows), list(highs)]
    expect(page.locator("#range")).to_contain_text(f"{lows[-1]:,.0f} to {highs[-1]:,.0f}, from the errors of closure")
    expect(page.locator("#range")).to_contain_text(f"in study {sources[-1]}")
    page.select_option("#measure", "housing_units")
    expect(page.locator("#range")).to_be_hidden()


def test_only_the_study_that_is_shown_is_unpacked(example, open_report):
    page = open_report(example, "#study=example_sdo")
    assert page.evaluate("data.studies.filter(study => study.areas).map(study => study.study_id)") == ["example_sdo"]


def test_every_page_of_every_study_and_measure_opens(altered, open_report):
    page = open_report(altered(geojson(PLACES)))
    script = """async () => {
        const texts = [];
        for (const study of data.studies) for (const measure of data.measures) for (const area of ["", study.area_id]) {
            await choose({ study: study.study_id, measure, area });
            texts.push(document.querySelector("main").innerText);
        }
        return texts;
    }"""
    texts = page.evaluate(script)
    assert len(texts) == 12 * 6 * 2
    assert [found for text in texts for found in re.findall(r".{0,40}\b(?:NaN|undefined|null|Infinity)\b", text)] == []


@pytest.mark.system
def test_the_map_colours_any_column_and_leads_to_the_area(altered, open_report):
    page = open_report(altered(geojson([*PLACES[:-1], "EX1", "elsewhere"])), "#study=example_sdo")
    errors = fills(page)
    assert list(errors) == PLACES[:-1]
    # Dunlow Siding's series was 59% short, and Marrowgate's 4.9% over.
    assert (errors["EX23"], errors["EX21"]) == ("-59.00% or less", "+4.90% to +59.00%")
    expect(page.locator("#map-note")).to_contain_text("1 area, such as EX29")
    page.select_option("#mapped", "size")
    assert [fills(page)[area] for area in ("EX23", "EX12", "EX21")] == ["under 1,300", "1,300 to 16,000", "16,000 to 56,000"]
    page.select_option("#level", "county")
    assert list(fills(page)) == ["EX1"]
    page.locator("#map .choroplethlocation").hover(force=True)
    expect(page.locator("#map .hovertext")).to_contain_text("Quillon County")
    page.locator("#map .choroplethlocation").click(force=True)
    expect(page.locator("#title")).to_contain_text("Quillon County")


def test_the_map_keeps_areas_in_proportion_puts_a_far_part_in_an_inset_and_zooms(altered, open_report):
    """Seven squares of a degree run north from latitude 30 to 37, and one lies across the date line."""
    squares = {area: square(-100, 30 + at) for at, area in enumerate(PLACES[:-1])}
    page = open_report(altered(shapes_of(**squares, EX29=[[179, 52], [-179, 52], [-179, 53], [179, 53]])), "#study=example_sdo")
    drawn = boxes(page)
    south, north = (drawn[area]["width"] * drawn[area]["height"] for area in (PLACES[0], PLACES[6]))
    assert north / south == pytest.approx(math.cos(math.radians(36.5)) / math.cos(math.radians(30.5)), rel=0.01)
    assert drawn[PLACES[0]]["bottom"] - drawn[PLACES[6]]["top"] > 0.9 * page.locator("#map").bounding_box()["height"]
    assert 1 < drawn["EX29"]["width"] / drawn["EX29"]["height"] < 1.5 and drawn["EX29"]["right"] < drawn[PLACES[0]]["left"]
    expect(page.locator("#map .annotation")).to_have_count(1)

    page.locator("#map [data-title='Zoom in']").click()
    page.wait_for_function("() => document.getElementById('map').layout.geo.projection.scale === 2")
    zoomed = boxes(page)
    assert [zoomed[area]["width"] / drawn[area]["width"] for area in (PLACES[3], "EX29")] == pytest.approx([2, 1], rel=0.02)


def test_shapes_in_projected_units_are_drawn_as_they_are(altered, open_report):
    outlines = shapes_of(EX11=square(500_000, 4_000_000, 2000), EX12=square(502_000, 4_000_000, 1000)[::-1])
    drawn = boxes(open_report(altered(outlines), "#study=example_sdo"))
    sides = [drawn[area][side] for area in ("EX11", "EX12") for side in ("width", "height")]
    assert [side / sides[0] for side in sides] == pytest.approx([1, 1, 0.5, 0.5], rel=0.02)


@pytest.mark.system
def test_markup_in_a_name_is_shown_as_text(altered, open_report):
    name = "<b>x</b></script><!-- @data@"
    page = open_report(altered(geojson(PLACES), "update marts.dim_areas set area_name = ?", [name]), "#study=example_sdo")
    for part in ("#title", "#areas", "#movers"):
        expect(page.locator(part)).to_contain_text(name)
    page.locator("#map .choroplethlocation").first.hover(force=True)
    expect(page.locator("#map .hovertext")).to_contain_text(name)
    page.locator("#errors .point").first.hover(force=True)
    expect(page.locator("#errors .hovertext")).to_contain_text(name)
    page.locator("#errors .point").first.click(force=True)
    expect(page.locator("#trail")).to_contain_text(name)
    assert page.locator("b").count() == 0


def test_it_holds_every_county_but_lists_only_a_page_of_them(downloads, open_report):
    page = open_report(downloads, "#study=us_2010_2020")
    page.set_viewport_size(PHONE)
    expect(page.locator("#found")).to_have_text("First 15 of 3,195 areas")
    assert len(traces(page, "errors")["Error"]) == len(fills(page)) == 3143
    assert max(traces(page, "errors")["Error"]) < 30 < 100 < max(traces(page, "errors", "customdata")["Error"])
    expect(page.locator("#errors-note")).to_contain_text("Triangles at the edge")
    assert table(page, "#movers")[0]["By number"] == ["Harris County, Texas"]
    assert table(page, "#movers-percent")[0]["By percent"] == ["McKenzie County, North Dakota"]
    page.click("#sort-error")
    assert page.url.endswith("#study=us_2010_2020&sort=-error")
    assert table(page, "#areas")[0]["Area"][0] == "Loving County"
    page.wait_for_function("() => document.documentElement.scrollWidth <= 360")
    page.fill("#search", "dona ana")
    assert listed(page) == ["35013"]

    page.fill("#search", "autauga alabama")
    page.keyboard.press("Enter")
    expect(page.locator("#title")).to_have_text("Autauga County, Alabama")
    assert traces(page, "series")["Published"][-1] == 58814
    linked, dates = traces(page, "linked"), traces(page, "linked", "x")
    assert (dates["Linked"][0], dates["Linked"][-1], linked["Linked"][-1]) == ("2000-04-01", "2024-07-01", 61464)
    assert dates["90% range"] == dates["us_2020_2024"]
    assert linked["Low"][-1] < 61464 < linked["90% range"][-1]
