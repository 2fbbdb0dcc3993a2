{{ config(enabled=popest.reads('annexations')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

-- A new town takes its people and units from the area that it leaves, as an annexation does.
events as (
    select
        study_id, effective_date, from_area_id, to_area_id, housing_units, household_population,
        group_quarters_population, 'annexations' as table_name, source_file, source_line,
        source_series
    from {{ ref('stg_popest__annexations') }}
    union all
    select
        study_id, census_date, from_area_id, area_id, housing_units,
        coalesce(household_population, population - coalesce(group_quarters_population, 0)),
        coalesce(group_quarters_population, population - household_population),
        'census_counts' as table_name, source_file, source_line, source_series
    from {{ ref('stg_popest__census_counts') }}
    where kind = 'incorporation' and from_area_id is not null
),

-- What one area annexes, another loses. Either may lie outside the study.
sides as (
    select *, to_area_id as area_id, 1 as direction from events
    union all
    select *, from_area_id as area_id, -1 as direction from events
),

moves as (
    {{ popest.study_rows(
        'sides', date='effective_date',
        key=['from_area_id', 'to_area_id', 'direction', 'table_name'],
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
    where table_name = 'annexations' or exists (
            select 1 from studies
            where studies.study_id = moves.study_id and studies.reads_annexations
                and studies.start_date < moves.effective_date
        )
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
    table_name,
    source_file,
    source_line
from shares
