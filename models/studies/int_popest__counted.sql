{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

given as (
    select
        counts.*, studies.start_date, studies.end_date,
        studies.special_censuses != 'rebases' or bool_or(counts.kind = 'decennial')
            over (partition by counts.study_id, counts.figure_date) as may_close
    from {{ ref('int_popest__measures') }} as counts
    inner join studies on counts.study_id = studies.study_id
    where counts.source = 'census'
        and counts.figure_date between studies.start_date and studies.end_date
),

-- A special census on the day of a decennial one is substituted for it.
counts as (
    select
        study_id,
        area_id,
        measure,
        figure_date as census_date,
        case
            when figure_date = start_date or figure_date = end_date and may_close then 'decennial'
            else min(kind)
        end as kind,
        {{ popest.min_by('value', 'kind') }} as unadjusted,
        case
            when count(*) > 1
                then {{ popest.max_by('value', 'kind') }} - {{ popest.min_by('value', 'kind') }}
        end as substitution
    from given
    group by study_id, area_id, measure, figure_date, start_date, end_date, may_close
),

substitutions as (
    select
        *,
        sum(case when measure = 'population' then substitution end) over place as of_total,
        sum(case when measure = 'household_population' then substitution end) over place
            as of_households,
        sum(case when measure = 'group_quarters_population' then substitution end) over place
            as of_quarters
    from counts
    window place as (partition by study_id, area_id, census_date)
)

-- Like an adjustment, one of the total alone goes to households, and one of a part to the total.
select
    study_id, area_id, measure, census_date, kind, unadjusted,
    coalesce(substitution, case measure
        when 'population' then coalesce(of_households, of_quarters)
        when 'household_population' then of_total
    end, 0) as change
from substitutions
{% if popest.reads('annexations') %}
union all
-- A town that incorporates later had nobody at the census.
select distinct
    towns.study_id, towns.area_id, measures.measure, studies.start_date, 'decennial', 0e0, 0e0
from {{ ref('int_popest__annexations') }} as towns
inner join studies on towns.study_id = studies.study_id
cross join {{ popest.each_measure(
    ['population', 'household_population', 'group_quarters_population', 'housing_units']
) }} as measures
where towns.table_name = 'census_counts' and towns.direction = 1 and not exists (
        select 1 from given
        where given.study_id = towns.study_id and given.area_id = towns.area_id
            and given.figure_date = given.start_date
    )
{% endif %}
