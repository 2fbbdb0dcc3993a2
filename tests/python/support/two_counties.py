"""An invented study of two counties with every input of Arizona's composite."""

from datetime import date

from harness import C2020, july

NOW = july(2023)
AREAS = {"S": None, "C": "S", "D": "S", "a": "C", "b": "C", "c": "D", "d": "D"}
# Household population, group quarters and housing units at the census; household population a year ago.
PLACES = {
    "a": (10000, 500, 4000, 10400),
    "b": (6000, 0, 3000, 6100),
    "c": (3000, 200, 1000, 3050),
    "d": (900, 100, 300, 910),
}
HH, GQ = "household_population", "group_quarters_population"


def add_study(inputs, study, end=NOW, **settings):
    add = inputs.study(study, "arizona_oeo", AREAS, C2020, end, **settings)
    for area, (households, quarters, units, previous) in PLACES.items():
        add(
            "census_counts",
            area,
            C2020,
            household_population=households,
            group_quarters_population=quarters,
            housing_units=units,
        )
        if end == NOW:
            add(
                "postcensal_estimates",
                area,
                july(2022),
                household_population=previous,
                group_quarters_population=quarters,
            )
    add(
        "census_adjustments",
        "a",
        C2020,
        reason="cqr",
        first_applied_date=july(2022),
        household_population=250,
        housing_units=100,
    )
    add("census_adjustments", "a", C2020, reason="pcgqr", first_applied_date=NOW, group_quarters_population=70)
    add("census_adjustments", "b", C2020, reason="pcgqr", first_applied_date=july(2024), group_quarters_population=33)
    for facility, area, reports in (
        ("hall", "a", {C2020: 400, july(2022): 9999, date(2023, 5, 1): 430, july(2024): 440}),
        ("new home", "a", {NOW: 77}),
        ("closed home", "a", {C2020: 60, NOW: None}),
        ("jail", "c", {C2020: 200, NOW: 120}),
        ("camp", "d", {C2020: 900, NOW: 139}),
    ):
        for day, people in reports.items():
            add("facility_counts", area, day, facility_id=facility, population=people)
    add("area_overrides", "d", setting="hold_group_quarters", reason="its base is under review")

    # Powers of two, so that any permit on the wrong side of a boundary shows.
    for structure, day, units in (
        ("single_family", date(2023, 1, 1), 1), ("single_family", date(2023, 1, 2), 2),
        ("two_to_four", date(2023, 1, 1), 4), ("two_to_four", date(2023, 1, 2), 8),
        ("five_plus", july(2022), 16), ("five_plus", date(2022, 7, 2), 32),
        ("mobile_home", NOW, 64), ("mobile_home", date(2023, 7, 2), 128),
        ("single_family", date(2022, 1, 1), 256), ("single_family", date(2019, 10, 1), 512),
        ("single_family", date(2019, 10, 2), 1024),
    ):  # fmt: skip
        add("housing_changes", "a", day, kind="permit", structure=structure, units=units)
    add("housing_changes", "a", date(2022, 9, 1), kind="demolition", units=10)
    add("housing_changes", "b", date(2023, 6, 30), period_start=july(2022), kind="completion", units=73)
    add("housing_changes", "b", date(2022, 5, 1), kind="permit", structure="single_family", units=500)
    add("housing_changes", "b", date(2021, 5, 1), kind="permit", structure="single_family", units=50)
    add(
        "annexations",
        effective_date=date(2023, 2, 1),
        from_area_id="c",
        to_area_id="b",
        housing_units=20,
        household_population=55,
    )
    add(
        "annexations",
        effective_date=date(2021, 2, 1),
        from_area_id="d",
        to_area_id="c",
        housing_units=5,
        household_population=14,
    )

    for county in "CD":
        for age, people in ((0, 10), (5, 12), (12, 8), (18, 50), (65, 20)):
            add("postcensal_characteristics", county, july(end.year - 1), age=age, population=people)
        for year in range(2017, 2025):
            add("indicators", county, date(year, 6, 30), indicator="births", value=200 + 10 * (year - 2018))
        for indicator, month, values in (
            ("deaths_to_births", (2022, 7), (10, 5, 5)), ("school_enrollment", (2021, 10), (3000, 2950, 2950)),
            ("scholarship_students", (2021, 9), (100, 300, 300)), ("driver_licenses", (2022, 7), (9000, 9180, 9180)),
            ("medicare_enrollment", (2022, 6), (2000, 2100, 2100)),
        ):  # fmt: skip
            for later, value in enumerate(values):
                add("indicators", county, date(month[0] + later, month[1], 1), indicator=indicator, value=value)
        add("indicators", county, date(2023, 1, 1), indicator="driver_licenses", value=1)
