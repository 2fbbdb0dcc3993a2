"""Counts what a file that is used holds beyond what is read of it."""

from collections import Counter
from collections.abc import Collection, Iterator

from popest.readers.bureau.files import BureauFile
from popest.readers.bureau.geography import BALANCE, TOWN
from popest.readers.formats.cells import is_figure
from popest.readers.model import Issue, Sheet, letters, listing

_CODES = {
    *("SUMLEV", "REGION", "DIVISION", "STATE", "COUNTY", "MUNICIPIO", "PLACE", "COUSUB", "CONCIT", "PRIMGEO_FLAG"),
    *("YEAR", "MONTH", "AGEGRP", "AGE", "SEX"),
}


def unread_columns(sheet: Sheet, files: list[BureauFile]) -> dict[int, str]:
    """Those that hold figures, by position. A printed table's go by their letters."""
    read, headings = set().union(*(file.columns for file in files)), sheet.head[0][1] if files[0].has_codes else []
    rows = [cells for _, cells in sheet.head[1:] if any(at < len(cells) and is_figure(cells[at]) for at in read)][-20:]
    filled = sorted({at for cells in rows for at, cell in enumerate(cells) if is_figure(cell)} - read)
    names = {at: headings[at] if at < len(headings) else f"column {letters(at)}" for at in filled}
    return {at: name for at, name in names.items() if name.upper() not in _CODES}


def count_unread(files: list[BureauFile], used: Collection[BureauFile], columns: dict[str, dict[int, str]]) -> Iterator[Issue]:
    for source in dict.fromkeys(file.source for file in files if file in used):
        lines, unread = Counter[str](), columns[source]
        for file in (file for file in files if file.source == source):
            unread = {at: name for at, name in unread.items() if at not in file.columns}  # a study may have taken its components
            lines += file.unread_lines
            lines["towns"] += sum(area.level == TOWN and not key.endswith(BALANCE) for key, area in file.areas.items() if file not in used)
        found = [f"{count:,} line(s) of {kind}" for kind, count in (+lines).items()]
        found += [f"{len(unread):,} column(s) of figures: {listing(list(unread.values()), 3)}"] * bool(unread)
        if found:
            problem = f"Not read: {'; '.join(found)}."
            yield Issue("info", "partly_read", source, problem, "Nothing need be done.", value=str(lines.total()), kind="not_read")
