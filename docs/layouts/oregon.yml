- file: PSU_2024_Certified_Population_Estimates.xlsx
  sheet: State and County
  table: postcensal_estimates
  top: Oregon
