select
    name,
    {{ popest.close('closure', 'q', 'f', 'p0', 'q0', 'p1', 'q1') }} as value,
    {{ popest.closure_rule('closure', 'q', 'f', 'p0', 'q0', 'p1', 'q1') }} as rule
from read_parquet('closures.parquet')
