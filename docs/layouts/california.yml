- file: E-4_2010-2020-Internet-Version.xlsx
  sheet: Table 2 City County
  table: postcensal_estimates
  parent: sections
  top: California
  skip:
    COUNTY/CITY: [Incorporated, Incorporated Total, Balance Of State Total]
  blank: 0  # two cities have no figure before they incorporated
