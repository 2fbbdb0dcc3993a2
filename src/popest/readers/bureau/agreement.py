"""Checks, in SQL, that a file adds up, and reports where two files differ on a census day."""

from collections.abc import Iterator

from popest.project import is_miss
from popest.readers.bureau.figures import figures_of
from popest.readers.bureau.files import CELLS, COUNT, DOWNLOAD_AGAIN, POPULATION, BureauFile
from popest.readers.bureau.geography import COUNTY, NATION, PART, PUERTO_RICO, STATE, TOWN, US
from popest.readers.model import Issue
from popest.readers.storing.reading import Reading


def _differences(first: str, second: str, reading: Reading) -> list[tuple[str, str, int, int, int]]:
    """Area, day, both figures and the first one's line; the largest difference first."""
    return reading.cursor.execute(f"""
        select area_id, day, try_cast(one.value as bigint) as own, try_cast(other.value as bigint) as theirs, one.source_line
        from ({first}) as one join ({second}) as other using (area_id, day)
        where own != theirs and abs(try_cast(one.value as double) - try_cast(other.value as double)) >= 1
        order by abs(own - theirs) desc, area_id, day
    """).fetchall()


def check_sums(file: BureauFile, reading: Reading) -> Iterator[Issue]:
    if file.totals:
        stated = reading.new_rows(["area_id", "day", "value"])
        for (key, day), value in file.totals.items():
            stated.append([key, day, value])
        stated.flush()
        added = figures_of(file, {key: key for key in file.areas}, POPULATION, reading)
        for key, day, own, total, line in _differences(added, f"from {stated.relation}", reading)[:1]:
            problem = f"The cells of {file.areas[key].name} on {day} add up to {own:,}, but the file's total is {total:,}."
            yield Issue("error", "total_row", file.source, problem, DOWNLOAD_AGAIN, line, kind="fault")
    if file.kind == COUNT or file.measure == CELLS:
        return
    sums = [(TOWN, COUNTY, 5)] if file.finest == TOWN else [(PART, COUNTY, 5), (COUNTY, STATE, 2), (file.finest, NATION, 0)]
    for level, parent_level, digits in sums:
        parents = {key: area.id for key, area in file.areas.items() if area.level == parent_level != level}
        children = {
            key: (area.state if digits == 2 else area.id[:digits]) or US
            for key, area in file.areas.items()
            if area.level == level and (digits or area.state != PUERTO_RICO)
        }
        if parents and children:
            queries = (figures_of(file, ids, file.measure, reading) for ids in (parents, children))
            for key, day, own, parts, line in _differences(next(queries), next(queries), reading)[:1]:
                name = next(area.name for area in file.areas.values() if area.id == key)
                problem = f"{name} has {own:,} on {day}, but the lines in it add up to {parts:,}, and those are used."
                remedy = "If no line was removed on purpose, download it again."
                yield Issue(
                    "question" if is_miss(own, parts) else "finding", "total_row", file.source, problem, remedy, line, kind="inferred"
                )
                return


def compare(used: str, other: str, names: dict[str, str], sources: tuple[str, str], reading: Reading) -> Iterator[Issue]:
    """`used` and `other` are queries of the figures that the two `sources` have for one day."""
    found = _differences(other, used, reading)
    for area, day, own, theirs, line in found[:1]:
        problem = (
            f"On {day} the file differs from {sources[0]} in {len(found):,} area(s), at most in {names.get(area, area)}: "
            f"{own:,} against {theirs:,}. The estimates meet the figures of {sources[0]}."
        )
        remedy = "The Bureau revises its bases. To use other counts, supply them as an input table."
        yield Issue("finding", "figures_disagree", sources[1], problem, remedy, line, cause="bases_differ")
