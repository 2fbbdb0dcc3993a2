"""Gathers one sheet's cells, whatever the format, taking no room for what lies between far ones."""

from bisect import bisect_left, bisect_right

from popest.readers.model import MAX_COLUMNS, Cell, Refused, Sheet

MAX_CELLS = 15_000_000


def refuse_large(size: int, megabytes: int) -> None:
    if size > megabytes * 1024**2:
        raise Refused("limit", f"It is over {megabytes} MB when unpacked.", "Save the table as CSV or Parquet, which have no limit.")


class Grid:
    """Rows count from 1, as a spreadsheet shows them, and columns from 0."""

    def __init__(self, source: str, name: str, is_1904: bool = False) -> None:
        self.rows: dict[int, list[str]] = {}
        self.sheet = Sheet(f"{source} [{name}]", lambda: iter(()), is_1904=is_1904)
        self.merges: list[tuple[int, int, int, int]] = []  # top, left, bottom and right, all included
        self.indents: dict[int, dict[int, int]] = {}  # by column and row, in spaces
        self._cells = 0

    def put(self, row: int, column: int, cell: str, spaces: int = 0, steps: float = 0) -> None:
        """The cell was indented by `spaces` in its text, and by `steps` in its format."""
        if not cell:
            return
        if (spaces or steps) and not cell.isdecimal():
            self.indents.setdefault(column, {})[row] = spaces + round(3 * steps)
        cells = self.rows.setdefault(row, [])
        self._take(max(column + 1 - len(cells), 1), column)
        if column >= len(cells):
            cells += [""] * (column + 1 - len(cells))
        cells[column] = cell

    def _take(self, cells: int, column: int) -> None:
        self._cells += cells
        if self._cells > MAX_CELLS or not 0 <= column < MAX_COLUMNS:
            problem = f"The sheet spans over {MAX_CELLS:,} cells, or {MAX_COLUMNS:,} columns."
            raise Refused("limit", problem, "Delete what lies beside the table, or save the table as CSV or Parquet.")

    def finish(self) -> Sheet:
        """A merged range shows its first cell throughout, whatever the others hold."""
        self.rows = dict(sorted(self.rows.items()))
        numbers, width = list(self.rows), max(map(len, self.rows.values()), default=0)
        for top, left, bottom, right in self.merges:
            first = next(iter(self.rows.get(top, [])[left : left + 1]), "")
            fault = first.fault if isinstance(first, Cell) else ""
            down, across = Cell(first, fault, merged="down"), Cell(first, fault, merged="across")
            for row in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
                cells, end = self.rows[row], min(right + 1, width)
                self._take(max(end - left, 1), 0)
                cells += [""] * (end - len(cells))
                if left < end:
                    cells[left:end] = [first if row == top else down] + [across] * (end - left - 1)
        lines = [(number, cells) for number, cells in self.rows.items() if any(cells)]
        self.sheet.lines = lambda: iter(lines)
        indents = self.indents
        self.sheet.indents = lambda column: indents.get(column, {})
        return self.sheet
