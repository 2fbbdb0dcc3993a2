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
),

-- What one side has inside the study and the other has not, crosses its edge.
shares as (
    select
        *,
        sum(case when direction = 1 then share else 0 end) over annexation as taken,
        sum(case when direction = -1 then share else 0 end) over annexation as given
    from moves
    window annexation as (partition by study_id, effective_date, from_area_id, to_area_id)
)

select
    study_id,
    area_id,
    effective_date,
    from_area_id,
    to_area_id,
    direction,
    direction * share * housing_units as housing_units,
    direction * share * household_population as household_population,
    direction * share * group_quarters_population as group_quarters_population,
    group_quarters_population as all_quarters,
    coalesce(
        1 - least(taken, given) / nullif(case direction when 1 then taken else given end, 0), 0
    ) as outside_share,
    source_file,
    source_line
from shares
