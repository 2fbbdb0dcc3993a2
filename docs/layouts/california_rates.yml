- file: E-5-2021_by_Geo_Recoded.csv  # the census
  table: census_counts
  columns: {place: area_id, mdy: census_date, hhpop: household_population, gqpop: group_quarters_population,
    tothu: housing_units, occhu: occupied_units, "*": ignore}
  years: 2010
  parent: stco
  top: California
  keep: {geosumlev: 157}
- file: E-5-2021_by_Geo_Recoded.csv  # each January's housing and group quarters
  table: postcensal_estimates
  columns: {place: area_id, mdy: estimate_date, gqpop: group_quarters_population, tothu: housing_units, "*": ignore}
  years: 2010-2020
  parent: stco
  top: California
  keep: {geosumlev: 157}
- file: E-5-2021_by_Geo_Recoded.csv  # and its rates
  table: housing_rates
  columns: {place: area_id, mdy: rate_date, vacrate: vacancy_rate, pph: persons_per_household, "*": ignore}
  years: 2010-2020
  parent: stco
  keep: {geosumlev: 157}
