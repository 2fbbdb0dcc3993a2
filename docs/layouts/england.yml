- file: ukmidyearestimates20192020ladcodes.xls
  sheet: MYE 5
  table: postcensal_estimates
  top: England
  levels:
    Geography: [Country, Region, [County, Metropolitan County, Unitary Authority]]
  year_date: 06-30
