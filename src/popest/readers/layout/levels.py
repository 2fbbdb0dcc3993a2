"""The rank of each line in a list of mixed levels, from its kind or its indentation. A lower rank is a wider area."""

from popest.readers.layout.columns import Layout


class Ranks:
    def __init__(self, layout: Layout) -> None:
        assert layout.entry.levels
        self.layout, self.kinds, self.name = layout, layout.entry.levels.kinds, layout.columns["area_id"]
        self.indents = {} if self.kinds else layout.sheet.indents(self.name)
        self.unmet = {pattern for patterns in self.kinds for pattern in patterns}
        self.seen: set[int] = set()

    def of(self, line: int, cells: list[str]) -> tuple[int, str]:
        """With the line's kind. One that is not listed is of the last rank."""
        if self.layout.kind is None:
            name = cells[self.name].replace("\u2026", "...")
            rank, kind = self.indents.get(line, 0) + len(name) - len(name.lstrip(". ")), ""
        else:
            kind = cells[self.layout.kind]
            fitting = [(rank, pattern) for rank, patterns in enumerate(self.kinds) for pattern in patterns if pattern.fits(kind)]
            self.unmet -= {pattern for _, pattern in fitting}
            rank = fitting[0][0] if fitting else len(self.kinds)
        self.seen.add(rank)
        return rank, kind

    def check(self) -> None:
        entry, source = self.layout.entry, self.layout.sheet.source
        if self.unmet:
            pattern = min(self.unmet, key=lambda pattern: (pattern.line, pattern.text))
            raise entry.fault(f"No row of {source} is of this kind.", "Correct it, or remove it.", pattern)
        if not self.kinds and len(self.seen) < 2:
            raise entry.fault(f"No name in {source} is indented further than another.", "Remove levels, or name a column of kinds.")
