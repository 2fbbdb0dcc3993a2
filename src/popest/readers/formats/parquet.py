"""Opens a Parquet file as a sheet."""

from collections.abc import Iterator

from popest.readers.finding.sources import Source
from popest.readers.formats.cells import from_value
from popest.readers.model import MAX_COLUMNS, Line, Refused, Sheet


def open_parquet(source: Source) -> Sheet:
    """Its names are line 0, so that its rows count from 1."""
    import pyarrow as pa  # slow to import, and only Parquet needs it
    import pyarrow.parquet as pq

    try:
        names = pq.read_schema(source.path).names
    except (pa.ArrowException, OSError) as error:
        raise Refused("unreadable_file", f"The file is not Parquet: {error}", "Write it again.") from None
    if len(names) > MAX_COLUMNS:
        raise Refused("limit", f"The file has more than {MAX_COLUMNS:,} columns.", "Put the dates down the rows.")

    def lines() -> Iterator[Line]:
        yield 0, [from_value(name) for name in names]
        number = 0
        with pq.ParquetFile(source.path) as file:
            for batch in file.iter_batches(batch_size=256):
                for row in zip(*(column.to_pylist() for column in batch.columns), strict=True):
                    number += 1
                    if any(cells := [from_value(value) for value in row]):
                        yield number, cells

    return Sheet(source.name, lines)
