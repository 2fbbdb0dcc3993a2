- file: CO-EST2023-HU.xlsx
  table: postcensal_estimates
  measure: housing_units
  columns:
    Estimate: April 1, 2020
  year_date: 07-01
  top: United States
