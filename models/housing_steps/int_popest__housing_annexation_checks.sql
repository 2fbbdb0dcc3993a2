{{ config(enabled=popest.is_declared('follows_housing')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where follows_housing
),

moves as (
    select annexations.*, areas.is_leaf, annexations.effective_date > studies.start_date as counts
    from {{ ref('int_popest__annexations') }} as annexations
    inner join studies on annexations.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas
        on annexations.study_id = areas.study_id and annexations.area_id = areas.area_id
    where
        annexations.effective_date
        > make_date(cast(extract(year from studies.start_date) as int), 1, 1)
        and annexations.effective_date <= studies.end_date
)

select distinct {{ popest.issue(
    severity='error', check='missing_value', table='{table_name}', area=none,
    date='effective_date', located=true,
    problem='The annexation or new town lacks housing_units or household_population.',
    remedy='Give both. If it is none, give 0.'
) }}
from moves
where counts and (housing_units is null or household_population is null)
    and (group_quarters_population is null or coalesce(housing_units, household_population) > 0)
union all
select {{ popest.issue(
    severity='error', check='not_a_leaf', table='{table_name}', date='effective_date',
    located=true,
    problem='The annexation names {area_id}, which is the sum of other areas.',
    remedy='Name the place or the balance of county.'
) }}
from moves
where counts and not is_leaf
union all
select distinct {{ popest.issue(
    severity='question', check='assumed_boundaries', table='annexations', area='to_area_id',
    date='effective_date', located=true, cause='annexed_before_census',
    problem='{to_area_id} annexed from {from_area_id} on {effective_date}. A census is taken on '
        'the boundaries of January 1, so the counts may lack it, and it is not added later.',
    remedy='Unless the counts have it, enter it in census_adjustments, as a gain and a loss.'
) }}
from moves
where not counts and not exists (
        select 1 from {{ ref('int_popest__adjustments') }} as adjustments
        where adjustments.study_id = moves.study_id and adjustments.area_id = moves.to_area_id
    )
union all
select {{ popest.issue(
    severity='question', check='not_used', table='census_counts', date='census_date', located=true,
    cause='incorporation',
    problem='{area_id} incorporates on {census_date}, but from no area, so nobody is moved.',
    remedy='Name the area that it leaves as from_area_id.'
) }}
from (
    select studies.study_id, towns.area_id, towns.census_date, towns.source_file, towns.source_line
    from {{ ref('stg_popest__census_counts') }} as towns
    inner join {{ ref('int_popest__areas') }} as areas on towns.area_id = areas.area_id
    inner join studies on areas.study_id = studies.study_id
    where towns.kind = 'incorporation' and towns.from_area_id is null
        and towns.census_date > studies.start_date and towns.census_date <= studies.end_date
        and {{ popest.serves('towns', 'studies') }}
) as unsourced
union all
select {{ popest.issue(
    severity='question', check='counted_twice', table='census_counts', date='effective_date',
    located=true, cause='incorporation',
    problem='{area_id} incorporates on {effective_date}, but has people already, by the census or '
        'an annexation. Its count is added to them.',
    remedy='If they are the same people, keep only one of the two.'
) }}
from moves
where table_name = 'census_counts' and direction = 1 and (
        exists (
            select 1 from {{ ref('int_popest__counts') }} as counts
            where counts.study_id = moves.study_id and counts.area_id = moves.area_id
                and counts.census_date < moves.effective_date and counts.population > 0
        ) or exists (
            select 1 from moves as annexed
            where annexed.study_id = moves.study_id and annexed.area_id = moves.area_id
                and annexed.table_name = 'annexations'
                and annexed.effective_date <= moves.effective_date
        )
    )
