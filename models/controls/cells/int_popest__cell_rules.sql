{{ config(enabled=popest.reads('cells')) }}

-- The rules that have no key yet are numbered downwards from 0.
select rule, cast(-{{ popest.number_of(['rule']) }} as int) as rule_key
from (
    select rule from {{ ref('int_popest__fitted_cells') }}
    where rule is not null
    union
    select 'sum of areas'
) as texts
union all
select rule, rule_key from {{ popest.each_rule() }} as listed
