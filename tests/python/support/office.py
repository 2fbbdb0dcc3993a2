"""An invented office's year, small enough to work by hand. Every home holds 2.5 people.

Twinford lies in two counties. In the last year it builds 50 homes, its college gains 40 people, and it annexes 50: 15,550 to 15,765.
Birchby builds 10 homes, and in the study `ours` a challenge adds 25 people: 2,050 to 2,100. Ash builds 60 homes after two years of 10.
The balance of Alder County reports nothing, and that of Brook County loses 5,500 homes.
"""

from datetime import date

from harness import C2020, Inputs, july

ASH, REASON = "=Ash <b>x</b>", "Challenge upheld: a count of <i>Mill Lane</i>"
# Each place's name, the homes of its census, and those that it built in each year.
_PLACES = {
    "A1": ("Twinford (part)", 4000, [40, 40, 40]),
    "A2": (ASH, 1000, [10, 10, 60]),
    "A9": ("Balance of Alder County", 3000, [10, 10]),
    "B1": ("Twinford (part)", 2000, [10, 10, 10]),
    "B2": ("Birchby", 800, [10, 10, 10]),
    "B9": ("Balance of Brook County", 6000, [10, 10, 10]),
}


def office_inputs():
    inputs = Inputs(asked=True)

    def add(table, **row):
        inputs.tables[table].append(row)

    for study in ("ours", "unchallenged"):
        add("studies", study_id=study, method="housing_unit", area_id="S", start_date=C2020, end_date=july(2023))
    add("areas", area_id="S", area_name="Invented State", level="state")
    for county, name in (("A", "Alder County"), ("B", "Brook County")):
        add("areas", area_id=county, area_name=name, parent_id="S", level="county")
    for place, (name, units, built) in _PLACES.items():
        add("areas", area_id=place, area_name=name, parent_id=place[0], level="place", part_of="Twinford" * (place[1] == "1"))
        people = {"household_population": units * 5 // 2, "group_quarters_population": 300 * (place == "A1")}
        add("census_counts", area_id=place, census_date=C2020, housing_units=units, **people)
        for year, homes in enumerate(built, 2021):
            days = {"period_start": date(year - 1, 7, 2), "change_date": july(year)}
            add("housing_changes", area_id=place, kind="completion", units=homes, **days)
    for day, people in ((C2020, 300), (july(2020), 300), (july(2021), 300), (july(2022), 300), (july(2023), 340)):
        add("facility_counts", area_id="A1", facility_id="Twinford College", report_date=day, population=people)
    add("annexations", effective_date=date(2023, 1, 15), from_area_id="B9", to_area_id="B1", housing_units=20, household_population=50)
    add("control_totals", study_id="ours", area_id="B2", estimate_date=july(2023), population=2100, reason=REASON)
    add("housing_changes", area_id="B9", change_date=date(2023, 3, 1), kind="demolition", units=5500)
    add("reviewed_warnings", check_name="yearly_jump", reason="A flood")
    return inputs
