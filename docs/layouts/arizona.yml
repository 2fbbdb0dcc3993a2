- file: estimates1980-2020.xlsx
  sheet: Estimates
  table: postcensal_estimates
  parent: County
  top: Arizona
  year_date: 07-01
  blank: 0  # before a town incorporated
