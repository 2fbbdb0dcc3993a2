{{ popest.round_two_way(
    "read_parquet('to_round.parquet')", "read_parquet('rows.parquet')", "read_parquet('columns.parquet')",
    rows=['county'], columns=['race'], by=['study'], value='value') }}
