- file: ofm_april1_postcensal_estimates_pop_1960-present.xlsx
  sheet: Population
  table: postcensal_estimates
  columns:
    "* Census Count *": census_counts
    2010 Postcensal *: ignore  # the end of the decade before
  years: 2010-2020
  year_date: 04-01
  parent: County
  top: Washington
  keep:
    Filter: [1, 2, 4, 100]
