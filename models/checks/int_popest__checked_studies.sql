{{ popest.gate(ref('popest', 'input_issues')) }}

select * from {{ ref('int_popest__studies') }}
