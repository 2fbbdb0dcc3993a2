{{ config(enabled=popest.reads('housing')) }}

-- The days on which an area's permits give way to a better source of the same structure:
-- completions replace any permits, and the user's own permits the survey's.
with reports as (
    select
        study_id, area_id, supplied_area_id, kind, structure, months_to_build, reported_after,
        reported_until, period_start is null as is_one_day, {{ popest.location() }}
    from {{ ref('int_popest__housing_changes') }}
    where is_counted and kind != 'demolition' and table_name = 'housing_changes'
    group by
        study_id, area_id, supplied_area_id, kind, structure, months_to_build, reported_after,
        reported_until, period_start is null
),

pairs as (
    select
        reports.*, permits.table_name, permits.first_day, permits.last_day,
        coalesce(permits.structure, '') as of_structure,
        case when reports.kind = 'permit' then permits.months_to_build - reports.months_to_build end
            as months_later,
        -- A report without a structure is of all but mobile homes. Permits without one are
        -- taken for single-family homes.
        coalesce(
            reports.structure = coalesce(permits.structure, 'single_family'),
            coalesce(permits.structure, '') != 'mobile_home'
        ) as is_replaced,
        permits.structure is null and coalesce(reports.structure != 'mobile_home', false)
            as is_of_part,
        reports.supplied_area_id != permits.supplied_area_id as is_of_other_code
    from {{ ref('int_popest__housing_changes') }} as permits
    inner join reports on permits.study_id = reports.study_id and permits.area_id = reports.area_id
    where permits.kind = 'permit' and permits.reason is null and permits.units > 0
        and (reports.kind = 'completion' or permits.table_name = 'building_permits')
),

shifted as (
    select
        *,
        {{ popest.months_on('reported_after', 'coalesce(months_later, 0)') }} as replaced_after,
        {{ popest.months_on('reported_until', 'coalesce(months_later, 0)') }} as replaced_until
    from pairs
    where is_replaced or is_of_part
)

select distinct
    study_id, area_id, table_name, of_structure, replaced_after, replaced_until, is_replaced, kind,
    case
        when is_of_part then 'structure'
        when is_one_day then 'day'
        when is_of_other_code then 'code'
    end as doubt,
    source_file, source_line
from shifted
where first_day <= replaced_until and last_day > replaced_after
