"""Files in the Census Bureau's layouts, with invented figures. Counties are invented too, but for those of the built-in changes."""

import csv
import io

STATES = {"02": "Alaska", "09": "Connecticut", "51": "Virginia", "98": "Eastmark", "99": "Norland", "72": "Puerto Rico"}
NAMES = {
    "02261": "Valdez-Cordova Census Area",
    "02063": "Chugach Census Area",
    "02066": "Copper River Census Area",
    "02270": "Wade Hampton Census Area",
    "02158": "Kusilvak Census Area",
    "51515": "Bedford city",
    "51019": "Bedford County",
    "99001": "Varrow County",
    "99003": "Peña County",
}
RACES = ("WA", "BA", "IA", "AA", "NA", "TOM")
P12_AGES = (0, 5, 10, 15, 18, 20, 21, 22, 25, 30, 35, 40, 45, 50, 55, 60, 62, 65, 67, 70, 75, 80, 85)


def name(code):
    return NAMES.get(code, f"Shire {code}x County")


def text(rows):
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(rows)
    return out.getvalue()


def rising(base, count, step=10):
    return [base + step * at for at in range(count)]


def headings(decade, last, closing=False, housing=False):
    base, july, census = (
        ("HUESTIMATESBASE{}", "HUESTIMATE{}", "HUCENSUS{}") if housing else ("ESTIMATESBASE{}", "POPESTIMATE{}", "CENSUS{}POP")
    )
    return [base.format(decade), *map(july.format, range(decade, last + 1))] + [census.format(decade + 10)] * closing


def sums(figures, prefix):
    return [sum(column) for column in zip(*(row for code, row in figures.items() if code.startswith(prefix)), strict=True)]


def county_file(figures, decade, last, **kind):
    """`figures` has each county's base, its Julys and any closing count."""
    rows = [["SUMLEV", "STATE", "COUNTY", "STNAME", "CTYNAME", *headings(decade, last, **kind)]]
    for state in dict.fromkeys(code[:2] for code in figures):
        rows.append(["040", state, "000", STATES[state], STATES[state], *sums(figures, state)])
        rows += [["050", state, code[2:], STATES[state], name(code), *row] for code, row in figures.items() if code[:2] == state]
    return text(rows)


def state_file(figures, decade, last):
    rows = [["SUMLEV", "REGION", "STATE", "NAME", *headings(decade, last)]]
    nation = sums({code: row for code, row in figures.items() if code != "72"}, "")
    rows += [["010", 0, "00", "United States", *nation], ["020", 1, "00", "Northeast Region", *nation]]
    return text(rows + [["040", 1, code, STATES[code], *row] for code, row in figures.items()])


def place_file(parts, decade, last, **kind):
    """`parts` are by the codes of state, county and place."""
    rows = [["SUMLEV", "STATE", "COUNTY", "PLACE", "COUSUB", "NAME", "STNAME", *headings(decade, last, **kind)]]
    state = next(iter(parts))[:2]

    def add(level, county, place, called, figures):
        rows.append([level, state, county, place, "00000", called, STATES[state], *figures])

    add("040", "000", "00000", STATES[state], sums(parts, state))
    for place in dict.fromkeys(code[5:] for code in parts if code[5:] != "99990"):
        add("162", "000", place, f"Town {place}x city", sums({code[5:] + code: row for code, row in parts.items()}, place))
    for county in dict.fromkeys(code[:5] for code in parts):
        add("050", county[2:], "00000", name(county), sums(parts, county))
        add("061", county[2:], "00000", "Any township", sums(parts, county))
    for code, row in parts.items():
        add("157", code[2:5], code[5:], f"Balance of {name(code[:5])}" if code[5:] == "99990" else f"Town {code[5:]}x city (pt.)", row)
    return text(rows)


def town_file(counties, towns, decade, last, **kind):
    """A file of places in which each county is all balance. `towns` are by the codes of state, county and subdivision."""
    listed = place_file({f"{code}99990": row for code, row in counties.items()}, decade, last, **kind)
    rows = [
        ["061", code[:2], code[2:5], "00000", code[5:], f"Town {code[5:]}x township", STATES[code[:2]], *row] for code, row in towns.items()
    ]
    return listed + text(rows)


def intercensal_table(figures, subject="Counties in the United States"):
    """Of 2010-2020. `figures` are by the printed name."""
    rows = [[f"Intercensal Estimates of the Resident Population for {subject}: April 1, 2010 to April 1, 2020"]]
    rows.append(
        ["Geographic Area", "April 1, 2010 Estimates Base", "Population Estimate (as of July 1)", *[""] * 9, "April 1, 2020 Census"]
    )
    rows.append(["", "", *range(2010, 2020), ""])
    return text([*rows, *([called, *row] for called, row in figures.items()), ["Source: invented"]])


def printed(figures):
    return {f".{name(code)}, {STATES[code[:2]]}": row for code, row in figures.items()}


def cell(county, code, group, is_male):
    """The people of one sex and age group, under a YEAR code."""
    return 12 * (int(county[2:]) % 7 + code + group + 3 * is_male)


def detail_file(counties, codes, layout="alldata"):
    """Each of an ALLDATA line's twelve races and origins has a twelfth of its sex."""
    start, rows = ["SUMLEV", "STATE", "COUNTY", "STNAME", "CTYNAME", "YEAR"], []
    groups = range(86) if layout == "syasex" else range(1, 19)
    for county in counties:
        for code in range(1, codes + 1):
            key = ["050", county[:2], county[2:], STATES[county[:2]], name(county), code]
            pairs = {group: [cell(county, code, group, is_male) for is_male in (True, False)] for group in groups}
            total = [sum(column) for column in zip(*pairs.values(), strict=True)]
            if layout == "agesex":
                rows.append([*key, sum(total), *(people for pair in pairs.values() for people in pair)])
                continue
            for group, pair in (pairs if layout == "syasex" else {0: total} | pairs).items():
                rows.append([*key, group, sum(pair), *pair] + [people // 12 for people in pair] * 12 * (layout == "alldata"))
    ages = [*(f"AGE{age}{age + 4}" for age in range(0, 85, 5)), "AGE85PLUS"]
    races = [f"{origin}{race}_{sex}" for origin in ("NH", "H") for race in RACES for sex in ("MALE", "FEMALE")]
    rest = {
        "agesex": ["POPESTIMATE", *(f"{age}_{sex}" for age in ages for sex in ("MALE", "FEM"))],
        "syasex": ["AGE", "TOT_POP", "TOT_MALE", "TOT_FEMALE"],
        "alldata": ["AGEGRP", "TOT_POP", "TOT_MALE", "TOT_FEMALE", *races],
    }
    return text([start + rest[layout], *rows])


def census_table(counts, columns):
    rows = [["GEO_ID", "NAME", *columns, ""], ["Geography", "Geographic Area Name", *[" !!Total"] * len(columns), ""]]
    for code, row in counts.items():
        level, called = {2: ("040", ""), 5: ("050", name(code)), 7: ("160", f"Town {code[2:]}x city")}[len(code)]
        rows.append([f"{level}0000US{code}", f"{called}, {STATES[code[:2]]}".lstrip(", "), *row, ""])
    return text(rows)


def p12(counties, year=2020):
    """Men of the group at place n number 100 + n, and women 200 + n."""
    men, women = rising(100, 23, 1), rising(200, 23, 1)
    columns = [f"P12_{line:03}N" if year >= 2020 else f"P012{line:03}" for line in range(1, 50)]
    return census_table(dict.fromkeys(counties, (sum(men + women), sum(men), *men, sum(women), *women)), columns)
