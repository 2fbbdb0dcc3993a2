- file: 1710000901-eng.csv
  table: postcensal_estimates
  top: Canada
  period_anchor: start
