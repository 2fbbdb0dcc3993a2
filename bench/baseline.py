"""The script that popest is timed against: Das Gupta and raking in pandas and ipfn, with no checks and no rounding."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from ipfn.ipfn import ipfn

CELL = ["sex", "age", "race", "origin"]


def read(path: Path, date: str) -> pd.DataFrame:
    """A row for each county and cell, and a column for each date."""
    frame = pd.read_parquet(path, read_dictionary=["area_id", "sex", "race", "origin"], to_pandas_kwargs={"date_as_object": False})
    return frame.set_index(["area_id", *CELL, date])["population"].unstack(date, fill_value=0)


def das_gupta(postcensal: pd.DataFrame, census: pd.DataFrame) -> pd.DataFrame:
    start, end = census.columns
    share = ((postcensal.columns - start) / (end - start)).to_numpy()
    q, p0, p1, q1 = (
        postcensal.to_numpy(),
        census[[start]].to_numpy(),
        census[[end]].to_numpy(),
        postcensal[[end]].to_numpy(),
    )
    falls_back = (q == 0) | (q1 <= 1) | (p1 <= 1) | (q1 < p1 / 2)
    closed = np.where(falls_back, p0 * (1 - share) + p1 * share, q * (p1 / np.maximum(q1, 1)) ** share)
    return pd.DataFrame(closed, index=postcensal.index, columns=postcensal.columns)


def main(folder: Path, output: Path) -> None:
    census = read(folder / "census_characteristics.parquet", "census_date")
    postcensal = read(folder / "postcensal_characteristics.parquet", "estimate_date").reindex(census.index, fill_value=0)
    cells = das_gupta(postcensal, census)
    nation = das_gupta(postcensal.groupby(CELL).sum(), census.groupby(CELL).sum())
    counties = das_gupta(postcensal.groupby("area_id").sum(), census.groupby("area_id").sum())
    counties *= nation.sum() / counties.sum()

    for day in cells.columns[:-1]:
        table = cells[day].to_numpy().reshape(len(counties), len(nation)).copy()
        margins = [counties[day].to_numpy(), nation[day].to_numpy()]
        cells[day] = ipfn(table, margins, [[0], [1]], convergence_rate=1e-9, rate_tolerance=0).iteration().ravel()
    cells.insert(0, census.columns[0], census.iloc[:, 0].astype(float))
    cells.stack().rename("population").reset_index().to_parquet(output)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
