- file: popestimates_tableau_09-2024.csv  # the census
  table: census_counts
  keep: {Geography: Town, Variable: Population}
  columns: {Name: area_id, Value: population, "*": ignore}
  values: {census_date: 2020-04-01}
  top: Connecticut
- file: popestimates_tableau_09-2024.csv
  table: census_counts
  keep: {Geography: Town, Variable: HousingUnits}
  columns: {Name: area_id, Value: housing_units, "*": ignore}
  values: {census_date: 2020-04-01}
- file: popestimates_tableau_09-2024.csv  # each calendar year's permits, which have no structure
  table: housing_changes
  keep: {Variable: New Housing Units}
  columns: {Name: area_id, Value: units, Year: change_date, "*": ignore}
  values: {kind: permit}
- file: popestimates_tableau_09-2024.csv  # the health department's figures, only to compare with
  table: published_estimates
  keep: {Geography: Town, Source: DPH}
  columns: {Name: area_id, Value: population, Year: estimate_date, "*": ignore}
  year_date: 07-01
