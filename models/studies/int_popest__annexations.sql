{{ config(enabled=popest.reads('annexations')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

-- What one area annexes, another loses. Either may lie outside the study.
sides as (
    {% for side, sign in [('to', 1), ('from', -1)] %}
    select *, {{ side }}_area_id as area_id, {{ sign }} as direction
    from {{ ref('stg_popest__annexations') }}
    {{ 'union all' if loop.first }}
    {% endfor %}
),

moves as (
    {{ popest.study_rows(
        'sides', date='effective_date', key=['from_area_id', 'to_area_id', 'direction'],
        columns=['housing_units', 'household_population', 'group_quarters_population']
    ) }}
)

select
    study_id,
    area_id,
    effective_date,
    {% for side, sign in [('from', -1), ('to', 1)] %}
    first_value(case when direction = {{ sign }} then area_id end) over (
        partition by study_id, effective_date, from_area_id, to_area_id
        order by direction = {{ sign }} desc, share desc, area_id asc
    ) as {{ side }}_id,
    {% endfor %}
    direction * share * housing_units as housing_units,
    direction * share * household_population as household_population,
    direction * share * group_quarters_population as group_quarters_population,
    source_file,
    source_line
from moves
