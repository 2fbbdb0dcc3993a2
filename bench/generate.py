"""Writes an invented national job: counties of skewed size by 432 cells, most small groups nearly empty."""

import datetime as dt
import itertools
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet

START, END = dt.date(2000, 4, 1), dt.date(2010, 4, 1)
DATES = [dt.date(year, 7, 1) for year in range(2001, 2010)] + [END]
RACES = {"white": 0.78, "black": 0.12, "asian": 0.05, "two_or_more": 0.03, "american_indian": 0.015, "islander": 0.005}
CELLS = list(itertools.product(("female", "male"), range(0, 90, 5), RACES, ("not_hispanic", "hispanic")))
STATES = 51


def _writer(folder: Path, table: str, schema: pa.Schema, suffix: str) -> pyarrow.parquet.ParquetWriter:
    path = folder / f"{table}.{suffix}"
    if suffix == "csv":
        return pyarrow.csv.CSVWriter(path, schema, write_options=pyarrow.csv.WriteOptions(quoting_style="none"))
    return pyarrow.parquet.ParquetWriter(path, schema)


def generate(folder: Path, counties: int, suffix: str = "parquet") -> int:
    """Returns the number of county cells that the job estimates."""
    folder.mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(2010)
    states = [f"S{county * STATES // counties:02}" for county in range(counties)]
    ids = [f"{state}-{county:05}" for county, state in enumerate(states)]
    rows = [("N", "", "nation"), *((state, "N", "state") for state in sorted(set(states)))]
    rows += [(area, state, "county") for area, state in zip(ids, states, strict=True)]
    (folder / "areas.csv").write_text("\n".join(["area_id,parent_id,level", *map(",".join, rows)]) + "\n")
    (folder / "studies.csv").write_text(f"study_id,method,area_id,start_date,end_date\nn,census_bureau,N,{START},{END}\n")

    # The nation stays near 300 million people however many counties share them.
    sizes = np.maximum(random.lognormal(10.2, 1.5, counties) * min(1, 3143 / counties), 100)
    races = random.dirichlet(np.array(list(RACES.values())) * 12, counties)
    hispanic = random.beta(0.7, 7, counties)
    shares = np.stack(
        [
            races[:, list(RACES).index(race)] * (hispanic if origin == "hispanic" else 1 - hispanic) * (100 - age)
            for _, age, race, origin in CELLS
        ],
        axis=1,
    )
    expected = shares / shares.sum(axis=1, keepdims=True) * sizes[:, None]
    growth = random.normal(0.05, 0.1, (counties, 1)) + random.normal(0.05, 0.1, len(CELLS))
    opening = random.poisson(expected)
    closing = random.poisson(expected * np.exp(growth + random.normal(0, 0.035, (counties, 1))))

    labels = {"area_id": pa.array(ids).take(np.repeat(np.arange(counties), len(CELLS)))}
    for position, name in enumerate(("sex", "age", "race", "origin")):
        labels[name] = pa.array([cell[position] for cell in CELLS]).take(np.tile(np.arange(len(CELLS)), counties))

    def postcensal(day: dt.date) -> np.ndarray:
        share = (day - START) / (END - START)
        return np.asarray(np.rint((opening * (1 - share) + expected * share) * np.exp(growth * share)), dtype=np.int64)

    for table, date_column, figures in (
        ("census_characteristics", "census_date", iter([(START, opening), (END, closing)])),
        ("postcensal_characteristics", "estimate_date", ((day, postcensal(day)) for day in DATES)),
    ):
        parts = (pa.table({**labels, date_column: pa.repeat(day, values.size), "population": values.ravel()}) for day, values in figures)
        first = next(parts)
        with _writer(folder, table, first.schema, suffix) as writer:
            for part in itertools.chain([first], parts):
                writer.write_table(part)
    return counties * len(CELLS) * (len(DATES) + 1)
