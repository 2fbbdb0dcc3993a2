- file: ofm_april1_population_final.xlsx
  sheet: Population
  table: postcensal_estimates
  parent: County
  top: Washington
  keep:
    Filter: [1, 2, 4, 100]  # not the subtotals of cities
  year_date: 04-01
