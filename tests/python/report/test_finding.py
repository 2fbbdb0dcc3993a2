"""Finding one's way in the report: what to review, searching, sorting, going back, and figures without a mouse."""

import pytest
from folders import geojson
from harness import Inputs, july
from office import ASH
from playwright.sync_api import expect
from report_pages import PLACES, boxes, fills, listed, table, traces

pytestmark = pytest.mark.slow

COUNTIES = "#study=us_2010_2020"


@pytest.mark.system
def test_a_postcensal_study_opens_on_this_years_change_and_what_to_look_at(example, office, open_report):
    page = open_report(office, "#study=ours")
    expect(page.locator("#summary")).to_contain_text("on 2022-07-01 to")
    assert [(row["Area"][0], row["People at stake"][0], row["Why"][0], row["Cause"][0]) for row in table(page, "#review")] == [
        ("Balance of Brook County, Brook County", "13,797", "Far from its trend", "housing"),
        (f"{ASH}, Alder County", "128", "Far from its trend", "housing"),
        ("Balance of Alder County, Alder County", "22", "Did not report", "housing"),
    ]
    [row] = table(open_report(example, "#study=example_oeo&search=tarnmere"), "#areas")
    assert row["This year"][1] == row["Change"][1] == "+311"
    drawn = traces(open_report(example, "#study=example_oeo&area=EX12"), "series")
    assert drawn["Final"][0] - drawn["Starting estimate"][0] == 311


@pytest.mark.parametrize(("name", "state"), [("Washington", "53"), ("kansas", "20"), ("Virginia", "51"), ("WV", "54")])
def test_a_states_name_finds_that_state_alone(downloads, open_report, name, state):
    page = open_report(downloads, f"{COUNTIES}&search={name}&rows=Infinity")
    assert listed(page)[0] == state
    assert {area[:2] for area in [*listed(page), *fills(page)]} == {state}


def test_every_state_is_found_by_its_name_and_may_be_chosen_from_a_list(downloads, open_report):
    page = open_report(downloads, COUNTIES)
    script = """() => state.study.parents.filter((each) => each.parent).map((each) => {
        state.search = each.area_name;
        return foundAreas().every((area) => area.area_id.startsWith(each.area_id));
    })"""
    assert page.evaluate(script) == [True] * 51
    page.select_option("#within", label="Delaware")
    assert listed(page) == ["10", "10001", "10003", "10005"]


def test_a_county_is_found_as_people_type_it(downloads, open_report):
    page = open_report(downloads, COUNTIES)
    for typed, county in {
        "Saint Louis": "29189", "Prince Georges": "24033", "Maricopa, AZ": "04013", "washington county, oregon": "41067",
        "De Kalb GA": "13089", "St Marys": "24037", "Shannon SD": "46102", "Miami Dade": "12086",
    }.items():  # fmt: skip
        page.fill("#search", typed)
        assert county in listed(page), typed


def test_warnings_that_need_action_come_first_with_their_file_and_line(altered, open_report):
    mend = "update marts.input_issues set is_reviewed = false, source_file = 'homes.csv', source_line = 7 where check_name = 'fallback'"
    page = open_report(altered(geojson(PLACES), mend), "#study=example_sdo&warnings=100")
    assert page.locator("#warnings h3").all_inner_texts() == ["To look into", "Accepted"]
    expect(page.locator("#warnings ul").first).to_contain_text("homes.csv, line 7")
    expect(page.locator("#warnings ul").first).not_to_contain_text("Nothing")


def test_a_zoomed_map_is_dragged_from_land_and_keeps_its_zoom(altered, open_report):
    page = open_report(altered(geojson(PLACES)), "#study=example_sdo")
    page.locator("#map [data-title='Zoom in']").click()
    page.wait_for_function("() => document.getElementById('map').layout.geo.projection.scale === 2")
    page.locator("#map").evaluate("map => map.scrollIntoView({ block: 'center' })")
    frame, before = page.locator("#map").bounding_box(), boxes(page)
    centres = [(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2) for box in before.values()]
    x, y = min(centres, key=lambda at: abs(at[0] - frame["x"] - frame["width"] / 2) + abs(at[1] - frame["y"] - frame["height"] / 2))
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 60, y, steps=6)
    page.mouse.up()
    page.select_option("#mapped", "size")
    after = boxes(page)
    assert "area=" not in page.url
    assert after["EX21"]["width"] == pytest.approx(before["EX21"]["width"], rel=0.05)
    assert after["EX21"]["x"] - before["EX21"]["x"] == pytest.approx(60, abs=12)


def test_an_areas_series_is_a_table_too_and_its_labels_keep_their_size_on_paper(example, open_report):
    page = open_report(example, "#study=example_sdo&area=EX12")
    figures = {row["Date"][0]: row["Final"][0] for row in table(page, "#series-table") if row["Final"] != [""]}
    assert figures == {str(day): f"{people:,}" for (area, day), people in example.estimates("example_sdo").items() if area == "EX12"}
    expect(page.locator("#error")).to_contain_text("missed the count of 8,700 by -967, or -11.12%")
    page.evaluate("onbeforeprint()")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 690, "height": 1000})
    heights = page.locator(".xtick text:visible").evaluate_all("labels => labels.map(label => label.getBoundingClientRect().height)")
    assert heights and min(heights) >= 12


def test_going_back_returns_to_the_same_row(downloads, open_report):
    page = open_report(downloads, COUNTIES)
    page.click("#sort-change")
    page.click("#more-areas")
    order, sixtieth = listed(page), page.locator("#areas a").nth(59)
    sixtieth.click()
    expect(page.locator("#area-page")).to_be_visible()
    page.go_back()
    expect(sixtieth).to_be_focused()
    expect(sixtieth).to_be_in_viewport()
    assert listed(page) == order


@pytest.mark.parametrize(("unit", "size"), [("people", "postcensal - census"), ("percent", "percent_error")])
def test_the_largest_miss_comes_first_whatever_its_sign(example, open_report, unit, size):
    page = open_report(example, "#study=example_sdo&level=place")
    page.select_option("#sort", f"-error.{unit}")
    misses = example.rows(f"select area_id from marts.closure_errors where study_id = 'example_sdo' and is_leaf order by -abs({size})")
    assert listed(page) == [area for (area,) in misses]


def test_an_area_opens_without_its_study_and_a_retired_one_leads_to_its_successor(downloads, open_report):
    page = open_report(downloads, "#area=01001")
    expect(page.locator("#title")).to_have_text("Autauga County, Alabama")
    expect(page.locator("#notice")).to_be_empty()
    page = open_report(downloads, "#study=us_2000_2010&area=46113")
    page.click("#heir a")
    expect(page.locator("#title")).to_have_text("Oglala Lakota County, South Dakota")


def test_a_percentage_is_rounded_once_and_a_study_of_one_date_is_drawn_beside_the_others(new_project, popest, open_report):
    # 14,496 of 10,000,000 is 0.14496%, which is 0.15% by way of 0.145%.
    inputs, project = Inputs(), new_project()
    for study, years in (("long", {2021: 10_000_000, 2022: 10_014_496}), ("short", {2022: 10_014_000})):
        add = inputs.study(study, "bench", {"T": None}, july(2021), july(2022))
        for year, people in years.items():
            add("postcensal_estimates", "T", july(year), population=people)
    popest(project, "build", inputs.write(project.folder / "inputs"))
    assert table(open_report(project, "#study=long"), "#areas")[0]["Change"] == ["+0.14%", "+14,496"]
    for study in ("long", "short"):
        page = open_report(project, f"#study={study}&area=T")
        assert traces(page, "methods")["short"] == [10_014_000]
        expect(page.locator("#methods .point")).to_have_count(3)
