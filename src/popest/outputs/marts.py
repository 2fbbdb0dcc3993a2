"""Reading the marts, for the commands that present them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import duckdb

from popest import database
from popest.errors import PopestError
from popest.project import definitions

Record = dict[str, Any]


class Marts:
    """The marts of one complete build. A database that holds parts of two is refused."""

    def __init__(self, path: Path, connection: duckdb.DuckDBPyConnection | None = None) -> None:
        self.connection = connection or database.open_to_read(path)
        try:
            [self.build] = self.rows("select * from marts.build_status")
        except duckdb.CatalogException:
            self.build = {"is_complete": False}
        if not self.build["is_complete"]:
            self.connection.close()
            raise PopestError(f"{path} does not hold one complete build. Run the build again.")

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
