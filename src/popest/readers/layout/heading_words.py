"""What one heading says: a column of a table, a kind of area, or the date, measure, sex and age of the figures below."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from popest.project import InputTable, definitions, input_tables
from popest.readers.formats.cells import bare
from popest.readers.layout.dates import MONTH, YEAR, is_date, is_serial, month_named, period_in, serial_date
from popest.readers.names import squeezed

_NUMERIC_DATE = re.compile(r"(?<!\d)(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})(?!\d)")
_DAY = re.compile(rf"(?:(?<!\d)(\d\d?)(?:st|nd|rd|th)?[ -])?(?<![a-z])({MONTH})(?![a-z])\.?(?:[ -]?(\d\d?)(?:st|nd|rd|th)?(?!\d))?")
_AGE = re.compile(
    r"(?:under|less than|<) ?(?P<below>\d\d?)(?!\d)"
    r"|(?<!\d)(?P<low>\d{1,3})(?!\d)(?: ?(?:-|\u2013|to| ) ?(?P<high>\d{1,3})(?!\d)"
    r"|(?: years?)? ?(?P<open>\+|plus|(?:and|or|&) (?:over|older|up)))?"
)
_PEOPLE = "(pop(ulation)?|persons|people|residents)"
_MEASURES = (
    ("household_population", rf"(households?|hh) ?{_PEOPLE}|{_PEOPLE} (living )?in (households?|hh|(occupied )?(housing )?units|housing)"),
    ("group_quarters_population", r"group quarters?|gq"),
    ("military_population", r"military"),
    ("occupied_units", r"occupied( housing)?( units)?|households"),
    ("housing_units", r"housing( units)?|dwellings|hu(?=est|\b)"),
    ("population", r"(tot)?pop(ulation|(?=est|\b))"),
)
_ROLES = {"census": "census", "base": "base", "estimatesbase": "base"} | dict.fromkeys(("est", "estimate", "estimates"), "estimate")
_SEXES = dict.fromkeys(("m", "male", "males", "men"), "male") | dict.fromkeys(("f", "female", "females", "women"), "female")
_TOTALS = {"total", "tot", "all", "both"}
_PLAIN_WORDS = {
    *("of", "as", "at", "on", "the", "for", "in", "count", "counts", "number", "persons", "people", "resident", "residents", "units"),
    *("postcensal", "intercensal", "decennial", "revised", "certified", "final", "official", "estimated", "annual", "year", "years"),
    *("age", "ages", "aged", "old", "sex", "sexes", "value"),
}
_DERIVED = re.compile(
    r"%|\b(change|chg|percent|percentage|pct|growth|increase|difference|rank|rate|ratio|share|density|median)\b"
    r"|\b(sq|square)\.? ?(km|kilomet|mi)|\bper (km|hectare|acre|household|capita|1)"
)

# The headings of a column of areas. Where a sheet has several, the first kind here is the area.
_LABELS = {
    "name": "area|areaname|place|name|jurisdiction|geographicarea",
    "town": "(incorporated)?(city|town|place|village|township|municipality|community|locality|geography|tract|jurisdiction)(name)?"
    "|(incorporated)?(city|county)(or)?(city|town|county|place)(name)?",
    "county": "(county|parish)(name)?|ctyname",
    "state": "state(name)?|stname",
    "code": "(county|place)?(fips|geoid)(code)?(10|20)?|(area|place)?(code|id)",
}
_SYNONYMS = {"gender": "sex", "agegroup": "age", "ages": "age", "agerange": "age", "ethnicity": "origin", "hispanicorigin": "origin"}
_SYNONYMS |= {"occupancy": "occupancy_rate", "vacancy": "vacancy_rate", "vacrate": "vacancy_rate"}
_SYNONYMS |= dict.fromkeys(("pph", "householdsize", "averagehouseholdsize"), "persons_per_household")
_DATE_WORDS = ("date", "asof", "asofdate", "year", "month", "quarter", "qtr", "period")


@dataclass(frozen=True)
class Meaning:
    column: str = ""  # the table's column that this one is
    is_exact: bool = False
    label: str = ""  # a kind of _LABELS
    measure: str = ""  # empty for the table's usual figure
    facts: tuple[tuple[str, str], ...] = ()  # other columns' values, which hold for every figure below
    year: str = ""  # without its day
    role: str = ""  # census, base or estimate
    is_worded: bool = False
    is_total: bool = False
    is_doubtful: bool = False  # a number that might as well be a figure
    is_sent: bool = False  # to this table by a description, whatever its role
    left_out: str = ""  # derived, described or elsewhere

    @property
    def is_across(self) -> bool:
        return bool(self.facts or self.year)

    @property
    def is_figure(self) -> bool:
        return not (self.column or self.label or self.left_out)


def date_column(table: InputTable) -> str:
    """The date of a table by area and date; else nothing."""
    dates = [column for column in table.required if table.types[column] == "date"]
    return dates[0] if len(dates) == 1 and "area_id" in table.required else ""


def figure_columns(table: InputTable) -> list[str]:
    return [column for column in _figures() if column in table.types]


@cache
def _figures() -> tuple[str, ...]:
    return (*definitions().measures(), "units", "value")


def is_familiar(text: str) -> bool:
    """Whether this could be a heading of some table."""
    name = squeezed(text[:80])
    return (
        name in _all_columns()
        or bool(label_of(text))
        or is_date(text.strip())
        or re.fullmatch(rf"[A-Za-z ]*{YEAR}[A-Za-z ]*", text) is not None
    )


@cache
def _all_columns() -> set[str]:
    return {squeezed(column) for table in input_tables().values() for column in table.types}


def label_of(heading: str) -> str:
    name = squeezed(heading[:80])
    return next((kind for kind, pattern in _LABELS.items() if re.fullmatch(pattern, name)), "")


@cache
def _columns(table_name: str) -> dict[str, Meaning]:
    table = input_tables()[table_name]
    others = {
        squeezed(column[:-3]): column for column in table.types if column.endswith("_id") and column not in ("area_id", *table.stated)
    }
    others |= _SYNONYMS | dict.fromkeys(_DATE_WORDS, date_column(table))
    indicators = (name for method in definitions().methods().values() for name in method["indicators"] if "indicator" in table.required)
    return (
        {squeezed(name): Meaning(facts=(("indicator", name),), is_worded=True) for name in indicators}
        | {name: Meaning(column) for name, column in others.items() if column in table.types}
        | {squeezed(column): Meaning(column, is_exact=True) for column in (*table.types, "measure")}
    )


@lru_cache(maxsize=50_000)
def meaning_of(heading: str, table_name: str, is_1904: bool = False) -> Meaning | None:
    """None unless every word of the heading is understood."""
    table = input_tables()[table_name]
    text = bare(re.sub(r" ?[(\[]\d[)\]]$", "", heading[:200]))
    name = squeezed(text)
    if known := _columns(table_name).get(name):
        return known
    if "area_id" in table.required and (label := label_of(text)):
        return Meaning(label=label)
    if not text or not date_column(table) or not figure_columns(table):
        return None
    text = re.sub(r"^(\d+)\.0+$", r"\1", text)
    if is_serial(text):
        day = serial_date(text, is_1904)
        return Meaning(facts=((date_column(table), day),), is_doubtful=not day.endswith("-01"))
    if is_date(text):
        return Meaning(facts=((date_column(table), text),))
    if re.fullmatch(rf"{YEAR}(_| ?[-/] ?)\d\d", text):  # as likely a month or a second year as an age
        return None
    return _worded(re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", text).lower(), table)


def _take(pattern: re.Pattern[str] | str, text: str) -> tuple[re.Match[str] | None, str]:
    found = re.search(pattern, text)
    return found, f"{text[: found.start()]} {text[found.end() :]}" if found else text


def _worded(whole: str, table: InputTable) -> Meaning | None:
    """Takes the date, age and measure out of the text. Any word that is left must change nothing."""
    if "change" in table.types.values():
        whole = re.sub(r"\b(change|adjustment)( in| to)?\b", "number", whole)
    if _DERIVED.search(whole):
        return Meaning(left_out="derived")
    facts = {}
    numeric, text = _take(_NUMERIC_DATE, whole)
    if not numeric and not _DAY.search(text) and (period := period_in(text)):
        numeric, text = _take(re.escape(period), text)
    if re.search(rf"{YEAR}[-/.\u2013]\d|\d[-/.]{YEAR}", text) and not _DAY.search(text):
        return None  # digits that are joined to a year are no age
    year, text = _take(YEAR, text)
    day, text = _take(_DAY, text)
    if (numeric and (year or day)) or (day and not year):
        return None
    if numeric:
        facts[date_column(table)] = numeric[0]
    elif day and year:
        month = month_named(day[2])
        number = day[1] or day[3] or ("" if table.has_periods else "1")
        facts[date_column(table)] = f"{month} {number}, {year[0]}" if number else f"{month} {year[0]}"
    if "age" in table.types:
        age, text = _take(_AGE, text)
        if age and age["below"]:
            facts["age"] = f"Under {age['below']}"
        elif age:
            facts["age"] = age["low"] + (f"-{age['high']}" if age["high"] else "+" if age["open"] else "")
    measure = ""
    for name, pattern in _MEASURES:
        found, text = _take(rf"\b(?:{pattern})", text) if not measure or name == "population" else (None, text)
        measure = measure or (name if found else "")
    if measure in ("occupied_units", "housing_units") and re.search(rf"\b{_PEOPLE}\b", whole):
        return None  # it may count either
    if measure and measure not in table.types:
        if (measure, figure_columns(table)[0]) != ("housing_units", "units"):
            return None
        measure = ""

    words = set(re.findall(r"[^\s(),.:/-]+", text))
    sexes = {_SEXES[word] for word in words & _SEXES.keys()}
    if words - _PLAIN_WORDS - _TOTALS - _ROLES.keys() - _SEXES.keys() or len(sexes) > 1 or (sexes and "sex" not in table.types):
        return None
    if sexes:
        facts["sex"] = sexes.pop()
    if not (facts or year or measure or words & {*_TOTALS, *_ROLES, "count", "number", "persons", "people"}):
        return None
    roles = {_ROLES[word] for word in words & _ROLES.keys()}
    return Meaning(
        measure=measure,
        facts=tuple(facts.items()),
        year=year[0] if year and not day else "",
        role=next((role for role in ("base", "estimate", "census") if role in roles), ""),
        is_worded=bool(words or measure),
        is_total=bool(words & _TOTALS),
        is_doubtful=whole.isdigit() and not year,
    )
