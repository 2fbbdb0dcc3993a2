"""Reading the marts, for the commands that present them."""

import datetime as dt
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import duckdb

from popest import database
from popest.errors import PopestError
from popest.project import definitions

Record = dict[str, Any]
_ABOUT_THE_BUILD = ("build_status", "last_build", "input_issues")


class Marts:
    """The marts of one complete build. A database that holds parts of two is refused."""

    def __init__(self, path: Path, connection: duckdb.DuckDBPyConnection | None = None, schema: str | None = None) -> None:
        self.connection = connection or database.open_to_read(path)
        try:
            self.schema = self._find_schema(path, schema)
            if self.schema != "marts":
                self._show_as_marts()
            self.build = self._status()
            if not self.build["is_complete"]:
                raise PopestError(f"{path} does not hold one complete build. Run the build again.")
        except PopestError:
            self.connection.close()
            raise

    def _find_schema(self, path: Path, wanted: str | None) -> str:
        """A project that installs popest has its marts in a schema of its own, and may have one for each target."""
        found = [
            row["table_schema"]
            for row in self.rows(
                "select table_schema from information_schema.tables where table_name in ('build_status', 'last_build', 'dim_studies') "
                "group by all having count(*) = 3 order by all"
            )
        ]
        if wanted and wanted not in found:
            raise PopestError(f"{path} has no marts of popest's in {wanted}. It has them in: {', '.join(found) or 'no schema'}.")
        if not wanted and len(found) > 1:
            raise PopestError(f"{path} has popest's marts in {' and '.join(found)}. Choose one with --schema.")
        return wanted or next(iter(found), "marts")

    def _show_as_marts(self) -> None:
        """By views in memory, so that every query can name the schema alike."""
        schema = f"popest.{database.identifier(self.schema)}"
        self.connection.execute("create schema memory.marts; use memory")
        for mart in [*(row["mart"] for row in self.rows(f"select mart from {schema}.last_build")), *_ABOUT_THE_BUILD]:
            with suppress(duckdb.CatalogException, duckdb.BinderException):
                self.connection.execute(f"create view memory.marts.{mart} as from {schema}.{mart}")

    def _status(self) -> Record:
        try:
            return self.rows("select * from marts.build_status")[0]
        except duckdb.CatalogException:
            return {"is_complete": False}

    def tables(self) -> list[str]:
        query = "select table_name from information_schema.tables where table_catalog = current_database() and table_schema = 'marts'"
        return [row["table_name"] for row in self.rows(f"{query} order by 1")]

    def beside(self, table: str, folder: str) -> str | None:
        """A relation of the same build in another of its schemas: in `inputs`, what was stored of a folder, or in `staging`."""
        own = database.INPUTS if folder == "inputs" else folder
        schema = own if self.schema == "marts" else self.schema.replace("marts", "staging_inputs" if folder == "inputs" else folder)
        query = "select table_catalog from information_schema.tables where (table_schema, table_name) = (?, ?)"
        found = self.rows(query, [schema, table])
        return ".".join(map(database.identifier, (found[0]["table_catalog"], schema, table))) if found else None

    def __enter__(self) -> "Marts":
        return self

    def __exit__(self, *_: object) -> None:
        self.connection.close()

    def rows(self, query: str, parameters: Sequence[object] = ()) -> list[Record]:
        result = self.connection.execute(query, parameters)
        names = [column[0] for column in result.description]
        return [dict(zip(names, row, strict=True)) for row in result.fetchall()]

    def has(self, mart: str) -> bool:
        """A database of format 1 lacks the later marts."""
        return bool(self.rows("select 1 from marts.last_build where mart = ?", [mart]))

    def require(self, mart: str, command: str) -> None:
        if not self.has(mart):
            raise PopestError(f"An earlier popest made this database, and did not record what `popest {command}` needs. Build it again.")

    def studies(self, wanted: Sequence[str] = ()) -> list[Record]:
        """Those that are wanted, in that order, or else all."""
        found = {row["study_id"]: row for row in self.rows("select * from marts.dim_studies order by study_id")}
        if unknown := [study for study in wanted if study not in found]:
            raise PopestError(f"There is no study {unknown[0]}. The studies are {', '.join(found)}.")
        return [found[study] for study in dict.fromkeys(wanted or found)]

    def ranges(self) -> str:
        """The relation of the ranges that rest on enough errors to be shown. A database without any gets an empty one."""
        if self.has("estimate_ranges"):
            return f"(select * from marts.estimate_ranges where from_areas >= {definitions().fewest_errors()})"
        figures = "0e0 as estimate, 0e0 as low, 0e0 as high, '' as from_study_id, 0 as from_areas"
        return f"(select study_id, area_id, estimate_date, {figures} from marts.estimate_steps where false)"

    def changes(self) -> str:
        """The relation of the components of change. A database without them gets an empty one."""
        if self.has("components_of_change"):
            return "marts.components_of_change"
        amounts = ", ".join(f"0e0 as {column}" for column in definitions().ledger_measures().values())
        entry = f"estimate_date as previous_date, '' as cause, 0 as cause_order, {amounts}"
        return f"(select study_id, area_id, estimate_date, {entry} from marts.estimate_steps where false)"

    def warnings(self) -> list[Record] | None:
        """None if a later input was refused, since input_issues is then about that input and not these marts."""
        if self.rows("select 1 from marts.input_issues where build_id != ? limit 1", [self.build["build_id"]]):
            return None
        return self.rows("select * from marts.input_issues where severity = 'warning' order by is_reviewed, check_name, area_id, problem")


def number(value: float) -> str:
    return f"{value:,.0f}" if float(value).is_integer() else f"{value:,.4f}"


def printed(day: dt.date) -> str:
    return f"{day:%B} {day.day}, {day.year}"
