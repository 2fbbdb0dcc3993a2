"""One study, or release, less another: by area and date."""

import json
from collections.abc import Callable
from pathlib import Path

import duckdb

from popest.checksums import checksum
from popest.database import literal
from popest.errors import PopestError
from popest.outputs.export import write_csv
from popest.outputs.files import MANIFEST, RELEASE, replacing
from popest.outputs.marts import Marts

_MART = "population_estimates.parquet"
_HEADER = "area_id,area_name,estimate_date,measure,"
_COMPARED = """
select area_id, coalesce(a.area_name, b.area_name) as area_name, estimate_date, {measure} as measure, a.figure as a, b.figure as b,
    a.figure - b.figure as difference, 100 * difference / nullif(b.figure, 0) as percent_difference
from a full join b using (area_id, estimate_date)
where estimate_date in (select estimate_date from a intersect select estimate_date from b)
order by area_id, estimate_date
"""


def _frozen(folder: Path) -> str:
    """The relation of a release's or an export's estimates, which must be as they were written."""
    record = next((path for path in (folder / RELEASE, folder / MANIFEST) if path.is_file()), None)
    if not record or not (folder / _MART).is_file():
        raise PopestError(f"{folder} is neither a release nor an export.")
    try:
        written = json.loads(record.read_text(encoding="utf-8"))["sha256"][_MART]
    except (ValueError, KeyError, TypeError):
        raise PopestError(f"{record} is not as popest wrote it.") from None
    if written != checksum(folder / _MART):
        raise PopestError(f"{folder / _MART} has been changed since popest wrote it.")
    return f"read_parquet({literal(str(folder / _MART))})"


def _is_frozen(text: str) -> bool:
    return any((Path(text) / name).is_file() for name in (RELEASE, MANIFEST))


class _Side:
    """A study of the database; a release or an export; or one study of that, as FOLDER:STUDY."""

    def __init__(self, text: str) -> None:
        folder, _, study = (text, "", "") if _is_frozen(text) else text.rpartition(":")
        self.text, self.is_frozen = text, bool(folder) and _is_frozen(folder)
        self.relation, self.study = (_frozen(Path(folder)), study) if self.is_frozen else ("marts.population_estimates", text)

    def studies(self, connection: duckdb.DuckDBPyConnection) -> list[str]:
        found = [study for (study,) in connection.execute(f"select distinct study_id from {self.relation} order by 1").fetchall()]
        if self.study and self.study not in found:
            raise PopestError(f"{self.text} is no study, release or export. The studies there are {', '.join(found)}.")
        return [self.study] if self.study else found


def _choose(sides: list[_Side], connection: duckdb.DuckDBPyConnection) -> list[str]:
    """A folder of several studies gives the one that the other side has too."""
    lists = [side.studies(connection) for side in sides]
    common = sorted(set(lists[0]) & set(lists[1]))
    for side, studies in zip(sides, lists, strict=True):
        if len(studies) > 1 and len(common) != 1:
            raise PopestError(f"{side.text} has the studies {', '.join(studies)}. Name one, as {side.text}:{studies[0]}.")
    return [studies[0] if len(studies) == 1 else common[0] for studies in lists]


def _printed(connection: duckdb.DuckDBPyConnection, names: list[str], measure: str) -> str:
    rows = connection.execute("from compared").fetchall()
    both = [row for row in rows if row[6] is not None]
    table = [["Area", "Date", *names, "Difference", "Percent"]]
    for area_id, name, day, _, a, b, difference, percent in rows:
        if difference != 0:
            figures = ["none" if figure is None else f"{figure:,}" for figure in (a, b)]
            changes = ["" if difference is None else f"{difference:+,}", "" if percent is None else f"{percent:+.2f}%"]
            table.append([f"{name} ({area_id})" if name and name != area_id else area_id, str(day), *figures, *changes])
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = ["  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip() for row in table] if table[1:] else []
    summary = f"{names[0]} less {names[1]}: {sum(row[6] != 0 for row in both):,} of {len(both):,} figures of {measure} differ."
    return "\n".join([*lines, summary + f" {len(rows) - len(both):,} more are in only one of them." * (len(rows) > len(both))])


def _make_room(paths: list[Path]) -> None:
    for path in paths:
        with path.open("rb") as file:
            if (start := file.read(len(_HEADER))) and start != _HEADER.encode():
                raise PopestError(f"{path} is no comparison of popest's, so it was not replaced. Choose another file with --out.")


def compare(first: str, second: str, measure: str, open_marts: Callable[[], Marts], out: Path | None) -> str:
    """The dates are those that both have. What is printed leaves out the figures that are equal, and the file has them all."""
    sides = [_Side(first), _Side(second)]
    with duckdb.connect() if all(side.is_frozen for side in sides) else open_marts().connection as connection:
        for name, side, study in zip("ab", sides, _choose(sides, connection), strict=True):
            connection.execute(
                f"create temporary table {name} as select area_id, area_name, estimate_date, {measure} as figure "
                f"from {side.relation} where study_id = {literal(study)} and figure is not null"
            )
        connection.execute(f"create temporary table compared as {_COMPARED.format(measure=literal(measure))}")
        if not connection.execute("from compared where difference is not null limit 1").fetchall():
            raise PopestError(f"{first} and {second} have no {measure} for the same area and date.")
        if not out:
            return _printed(connection, [first, second], measure)
        with replacing(out.parent, _make_room) as scratch:
            write_csv(connection, "from compared order by area_id, estimate_date", scratch / out.name)
        return f"Wrote {out}"
