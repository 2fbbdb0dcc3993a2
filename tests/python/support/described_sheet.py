"""An invented sheet that needs a description, and that description."""

SHEET = """\
Towns of Norland
Kind,Shire,Borough,Count 00,1999,2001,2002 (p),Acres
town,Varrow,Thorn*,10,1,11,12,90
town,Varrow,Ash,20,1,,22,90
sum,Varrow,Towns,30,2,11,34,180
all,Varrow,Varrow County,30,2,11,34,180
town,Quill,Thorn,40,1,41,42,90
all,Solo,County Total,50,1,51,52,90
all,State,State Total,120,4,103,128,360
"""
ENTRY = """\
- file: towns.csv
  table: postcensal_estimates
  header: 2
  columns:
    Borough: area_id
    Count 00: {table: census_counts, census_date: 2000-04-01}
    "*(p)": July 1, 2002
    column H: ignore
  parent: Shire
  top: Norland
  skip: {Kind: sum}
  years: 2000-2009
  year_date: 04-01
  blank: 0
"""
