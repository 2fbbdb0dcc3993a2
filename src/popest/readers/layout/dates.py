"""Tells dates from other text. Staging reads them: see macros/inputs/parse_dates.sql."""

import datetime as dt
import re

from dateutil import parser

from popest.project import definitions
from popest.readers.model import ALSO

MONTHS = ("January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December")
MONTH = "|".join(f"{name[:3]}(?:{name[3:]})?".lower() for name in MONTHS) + "|sept"
YEAR = r"(?<!\d)(?:19|20)\d\d(?!\d)"

_FORMS = definitions().date_forms()
_ANY_FORM = "|".join(_FORMS.values())
_PERIOD = re.compile(rf"(?<![a-z\d/.-])(?:{_ANY_FORM})(?![a-z\d]|[-/.]\d)", re.I)
_DAY_ALONE = re.compile(
    r"\d{4}[-/.]\d\d?[-/.]\d\d?([ T]00:00:00)?|\d\d?[-/.]\d\d?[-/.]\d{2,4}|(19|20)\d\d[01]\d[0-3]\d"
    rf"|(\d\d?[ -])?({MONTH})\.?([ -]\d\d?(st|nd|rd|th)?)?,?[ -]\d{{2,4}}",
    re.I,
)


def period_in(text: str) -> str:
    """A month in digits, a quarter, the middle of a year or a split year, such as 2020/21."""
    found = _PERIOD.search(text)
    return found[0] if found else ""


def _is_split_year(text: str) -> bool:
    return re.fullmatch(_FORMS["split"], text, re.I) is not None


def is_date(text: str) -> bool:
    return _DAY_ALONE.fullmatch(text) is not None or (bool(text) and period_in(text[:20]) == text)


def needs_day(text: str) -> bool:
    return re.fullmatch(rf"{YEAR}|{_FORMS['middle']}", text, re.I) is not None or _is_split_year(text)


def settled(text: str, year_date: str, period_anchor: str, has_periods: bool) -> str:
    """A date with what its description says of it."""
    is_year = len(text) == 4 and text.isdecimal()
    if year_date and is_year and not has_periods:
        return f"{text}-{year_date}"
    is_described = (year_date or period_anchor) and (period_in(text[:20]) or (is_year and has_periods))
    return ALSO.join([text, year_date, period_anchor]) if is_described else text


def joined(year: str, month: str = "", quarter: str = "", day: str = "") -> str:
    """The date whose parts stand in columns of their own. A month or quarter that names its year needs no other."""
    if re.search(YEAR, month + quarter):
        return month + quarter
    if month.isdecimal():
        return f"{year}-{month}-{day}" if day else f"{year}M{month}"
    if month:
        return f"{month} {day}, {year}" if day else f"{month} {year}"
    return f"{year}-Q{quarter.upper().removeprefix('Q')}" if quarter else year


def is_serial(text: str) -> bool:
    return re.fullmatch(r"[1-7][0-9]{4}", text) is not None


def serial_date(text: str, is_1904: bool) -> str:
    """A spreadsheet's count of days, as a date."""
    first = dt.date(1904, 1, 1) if is_1904 else dt.date(1899, 12, 30)
    return (first + dt.timedelta(int(text))).isoformat()


def bounds(text: str) -> tuple[dt.date, dt.date]:
    """The first and the last day that a text could be read as."""
    text = re.sub(r"^(\d+)\.0*$", r"\1", text.partition(ALSO)[0][:80])
    text = serial_date(text, is_1904=False) if is_serial(text) else text
    if not (found := re.search(rf"{YEAR}|^(19|20)\d\d(?=\d{{4}}$)", text)):
        return dt.date.min, dt.date.max
    year = int(found[0])
    if _is_split_year(text):
        return dt.date(year, 1, 1), dt.date(year + 1, 12, 31)
    if re.fullmatch(_FORMS["fiscal"], text, re.I):
        return dt.date(year - 1, 1, 1), dt.date(year, 12, 31)
    ends = dt.datetime(year, 1, 1), dt.datetime(year, 12, 31)
    if quarter := re.search(r"q([1-4])", text, re.I):
        texts, orders = [f"{year}-{3 * int(quarter[1]) - back}" for back in (2, 0)], [False]
    else:
        texts, orders = [text], [False] if text.startswith(found[0]) else [False, True]
    try:
        days = [parser.parse(each, default=end, dayfirst=order, ignoretz=True) for each in texts for end in ends for order in orders]
    except (ValueError, OverflowError):
        days = list(ends)
    return min(days).date(), max(days).date()


def month_named(letters: str) -> str:
    return next(name for name in MONTHS if name.lower().startswith(letters[:3]))


def days_named(title: str) -> set[tuple[str, str]]:
    """The firsts of months that a title names, as month and year, if any. A line about the release names none."""
    text = title.lower()
    if re.search("releas|updat|revis|prepar|publish|print|issue|modif|download", text):
        return set()
    found = re.findall(rf"\b({MONTH})\.? 1(?:st)?\b,? ?({YEAR})?", text)
    return {(month_named(month), year) for month, year in found}
