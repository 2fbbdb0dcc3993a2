{{ popest.largest_remainder("read_parquet('votes.parquet')", 'votes', 'seats', ['party'], by=['election']) }}
