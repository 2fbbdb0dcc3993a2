{{ config(enabled=popest.reads('indicators')) }}
{% set known = popest.methods().values() | map(attribute='indicators') | sum(start=[])
    | unique | list %}

with studies as (
    select * from {{ ref('stg_popest__studies') }}
)

select {{ popest.issue(
    severity='error', check='unknown_category', table='indicators', study=none, area=none,
    value='{indicator}', located=true,
    problem='The indicator is not known.',
    remedy='Use one of ' ~ known | join(', ') ~ ', or name it as the indicator of a study.'
) }}
from (
    select indicator, {{ popest.location() }}
    from {{ ref('stg_popest__indicators') }} as supplied
    where source_series is null and indicator not in (
            {% for name in known %}
            '{{ name }}'{{ ',' if not loop.last }}
            {% endfor %}
        ) and not exists (
            select 1 from studies
            where supplied.indicator = studies.indicator
                or supplied.indicator = studies.excluded_indicator
        )
    group by indicator
) as unnamed
union all
select {{ popest.issue(
    severity='error', check='negative_value', table='indicators', value='{#value}', located=true,
    kind='unread',
    problem='value is negative, which only migration and a residual may be.',
    remedy='Write a number from 0 to two billion. Give deaths without a minus sign.'
) }}
from {{ ref('stg_popest__indicators') }}
where value < 0 and indicator not like '%migration' and indicator != 'residual'
