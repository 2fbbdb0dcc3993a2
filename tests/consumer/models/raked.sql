{{ popest.rake(
    "read_parquet('cells.parquet')", "read_parquet('rows.parquet')", "read_parquet('columns.parquet')",
    rows=['county'], columns=['race'], by=['study']) }}
