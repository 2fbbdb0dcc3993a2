"""One cell's text: tidied, and told apart from a figure, a footnote mark or an error."""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterable

from popest.project import definitions
from popest.readers.model import Cell

MISSING = frozenset(definitions().missing_marks())
SIGN = definitions().footnote_signs()
NOT_CALCULATED = "holds a formula that was never calculated"

_LONGEST = 32_767
_LOOKALIKES = str.maketrans({"\xa0": " ", "\u202f": " ", "\u2009": " ", "\u2212": "-"} | dict.fromkeys("\ufeff\u200b\x1a"))
_ERROR = re.compile(r"#(NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|SPILL!|CALC!|FIELD!|BLOCKED!|GETTING_DATA|ERROR!)|Err:5\d\d")
_OPENINGS = ("=", "'", "#", "Err:")  # of an error, or of a text that a CSV keeps from a spreadsheet
OPENING = f"(?:{'|'.join(_OPENINGS)})"
# DuckDB's pattern for the texts that `clean` may change other than by trimming them.
UNCLEAN = rf"^\s*{OPENING}|[{''.join(map(chr, _LOOKALIKES))}\p{{Mn}}]"
_FIGURE = re.compile(rf"([(+-]?\d[\d,. ]*(?:[eE][+-]?\d+)?[)%]?)((?: ?{SIGN})*)")
_MARKS = re.compile(rf"^[. \u2026*]+|(?: ?(?:{SIGN}| \d/|\[\w\])){{1,9}}$")


def clean(text: str) -> str:
    if len(text) > _LONGEST:
        return Cell(text[:80], fault=f"is over {_LONGEST:,} characters long")
    if not text.isascii() or "\x1a" in text:
        text = unicodedata.normalize("NFC", text.translate(_LOOKALIKES))
    text = text.strip()
    if text.startswith(_OPENINGS):
        if _ERROR.fullmatch(text):
            return error_cell(text)
        if text == "#N/A":
            return Cell(text)
        # The two ways in which a CSV keeps a spreadsheet from changing a code or running a name.
        text = re.sub(r"""^="(.*)"$|^'([=+\-@0-9].*)$""", lambda kept: kept[1] or kept[2] or "", text, flags=re.S)
    return text


def clean_all(texts: list[str]) -> list[str]:
    """A line of plain ASCII, as most are, needs only trimming."""
    line = "".join(texts)
    is_plain = len(line) <= _LONGEST and line.isascii() and not any(mark in line for mark in (*_OPENINGS, "\x1a"))
    return list(map(str.strip, texts)) if is_plain else [text if text.isdecimal() and len(text) < 20 else clean(text) for text in texts]


def indent_of(value: object) -> int:
    return len(value) - len(value.lstrip()) if isinstance(value, str) else 0


def error_cell(text: str) -> str:
    """#N/A is how a spreadsheet says that there is no figure."""
    return Cell(text, fault="" if text == "#N/A" else f"holds the error {text}")


def is_figure(text: str) -> bool:
    return text.isdecimal() or _FIGURE.fullmatch(text) is not None


def without_sign(figure: str) -> str:
    """120 from 120* or 120²."""
    found = _FIGURE.fullmatch(figure)
    return found[1].strip() if found and found[2] else figure


def bare(name: str) -> str:
    """A name or heading on one line, without leading dots or footnote marks."""
    return _MARKS.sub("", " ".join(name.split()))


def from_value(value: object, number_format: str = "") -> str:
    """A typed value. A format of zeros, which is how a spreadsheet keeps 04013 or 101.10, is followed if it loses nothing."""
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, bool) or value is None:
        return "" if value is None else str(value).upper()
    if isinstance(value, int | float):
        digits = f"{value:.15g}"  # as many as a spreadsheet shows
        text = digits if digits.lstrip("-").isdigit() else repr(value)
        if zeros := number_format[:1] == "0" and re.fullmatch(r"0{1,20}(?:\.(0{1,9}))?", number_format):
            shown = f"{value:0{len(number_format)}.{len(zeros[1] or '')}f}"
            text = shown if float(shown) == float(digits) else text
        return Cell(text, is_number=True) if "." in text else text
    if isinstance(value, dt.datetime) and value.time() == dt.time():
        value = value.date()
        if value.day == 1 and re.fullmatch(r"(\[.*\])?(m+\W+y+|y+\W+m+)(;@)?", number_format, re.I):
            return f"{value:%B %Y}"  # a month, as it is shown
    return value.isoformat() if isinstance(value, dt.date) else str(value)


def from_runs(runs: Iterable[tuple[str, bool]]) -> str:
    """Text whose pieces may be raised. Those are footnote marks, except for the th of 5th."""
    kept, marks = "", ""
    for text, is_raised in runs:
        if is_raised and text.strip() and not (kept[-1:].isdigit() and text.strip() in ("st", "nd", "rd", "th")):
            marks += text
            kept += " " * (text != text.strip() or kept[-1:].isalpha())
        else:
            kept += text
    cell = clean(re.sub("  +", " ", kept) if marks else kept)
    return Cell(cell, raised=marks.strip()) if marks and type(cell) is str else cell


def styled(cell: str, is_raised: bool, is_struck: bool) -> str:
    """A cell whose whole font is raised, or struck through."""
    if not cell or not (is_raised or is_struck):
        return cell
    known = cell if isinstance(cell, Cell) else Cell(cell)
    fault = known.fault or ("is raised like a footnote mark" if is_raised else "")
    return Cell(cell, fault, known.is_number, is_struck, raised=known.raised)
