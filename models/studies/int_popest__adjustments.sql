{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

supplied as (
    {{ popest.study_rows(
        ref('stg_popest__census_adjustments'), date='census_date',
        key=['reason', 'first_applied_date'],
        columns=popest.measures()
    ) }}
),

-- A change to the total alone is a change to households.
completed as (
    select *, coalesce(group_quarters_population, population - household_population, 0) as quartered
    from supplied
),

shared_out as (
    select
        study_id, area_id, census_date, reason, first_applied_date, source_file, source_line,
        {{ popest.whole_share('coalesce(household_population, population - quartered, 0)') }}
            as household_population,
        {{ popest.whole_share('quartered') }} as group_quarters_population,
        {% for measure in ['military_population', 'housing_units', 'occupied_units'] %}
        {{ popest.whole_share(measure) }} as {{ measure }},
        {% endfor %}
        population - household_population - group_quarters_population as unexplained
    from completed
)

select
    shared_out.*,
    shared_out.household_population + shared_out.group_quarters_population as population
from shared_out
inner join studies on shared_out.study_id = studies.study_id
where shared_out.census_date between studies.start_date and studies.end_date
    -- A postcensal estimate knows nothing of an adjustment that came after it. The count that
    -- scores it does.
    and (
        studies.closure is not null or shared_out.census_date = studies.end_date
        or coalesce(shared_out.first_applied_date <= studies.end_date, true)
    )
