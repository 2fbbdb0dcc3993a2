- file: co-est2020-alldata.csv  # the base of 2010, with its group quarters
  table: census_counts
  keep: {SUMLEV: "050"}
  parent: STNAME
  columns: {CTYNAME: area_id, ESTIMATESBASE2010: population, GQESTIMATESBASE2010: group_quarters_population, "*": ignore}
  values: {census_date: 2010-04-01, boundaries_date: 2020-01-01}
- file: states.csv  # a copy of co-est2020.csv, whose states are the controls
  table: control_totals
  keep: {SUMLEV: "040"}
  columns: {STATE: area_id, POPESTIMATE042020: population, "*": ignore}
  values: {study_id: ratio, estimate_date: 2020-04-01}
- file: irs_migration_county_totals.csv
  table: indicators
  keep: {filing_year: 2010}
  columns: {fips: area_id, nonmigrant_exemptions: value, "*": ignore}
  values: {indicator: exemptions, indicator_date: 2010-04-15}
- file: irs_migration_county_totals.csv  # the filing of 2019 stands in for that of 2020
  table: indicators
  keep: {filing_year: 2019}
  columns: {fips: area_id, nonmigrant_exemptions: value, "*": ignore}
  values: {indicator: exemptions, indicator_date: 2020-04-15}
