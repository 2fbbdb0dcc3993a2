with studies as (
    {{ popest.studies_of('arizona_oeo') }}
),

changes as (
    {{ popest.facility_change('(select study_id, start_date, end_date as estimate_date from studies)') }}
),

places as (
    select
        previous.study_id, previous.area_id, previous.county_id, studies.end_date as estimate_date,
        base.group_quarters_population as base, holds.reason,
        case when holds.reason is null then coalesce(changes.change, 0) else 0 end as change,
        case when holds.reason is null then changes.left_out end as left_out
    from {{ ref('int_popest__arizona_oeo_previous') }} as previous
    inner join studies on previous.study_id = studies.study_id
    inner join ({{ popest.census_base('studies') }}) as base
        on previous.study_id = base.study_id and previous.area_id = base.area_id
    left join changes
        on previous.study_id = changes.study_id and previous.area_id = changes.area_id and changes.kind = 'group_quarters'
    left join ({{ popest.study_table('area_overrides') }}) as holds
        on previous.study_id = holds.study_id and previous.area_id = holds.area_id
            and holds.setting = 'hold_group_quarters'
)

select
    *,
    greatest(base + change, 0) as value,
    coalesce('held at the base: ' || reason, 'base plus change in facilities') as rule,
    {{ popest.facility_warning('base', 'change', 'left_out') }} as warning
from places
