- file: 17100009.csv
  table: postcensal_estimates
  columns: {REF_DATE: estimate_date, GEO: area_id, VALUE: population}
  top: Canada
