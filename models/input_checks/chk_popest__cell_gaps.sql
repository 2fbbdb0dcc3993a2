{{ config(enabled=popest.reads('cells')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

slices as (
    select * from {{ ref('int_popest__slices') }}
),

needed as (
    select areas.study_id, areas.area_id, 'census' as source, dates.slice_date
    from {{ ref('int_popest__areas') }} as areas
    inner join (
        select study_id, cells, start_date as slice_date from studies
        union all
        select study_id, cells, end_date as slice_date from studies
    ) as dates on areas.study_id = dates.study_id
    inner join (
        select
            study_id, bool_or(is_leaf) as has_leaves,
            bool_or(is_top and not is_summed and source = 'census') as has_top
        from slices
        group by study_id
    ) as given on areas.study_id = given.study_id
    where dates.cells in ('own_series', 'top_series')
        and (
            areas.is_leaf and (given.has_leaves or dates.cells = 'top_series')
            or areas.is_top and (given.has_top or not given.has_leaves)
        )
    union
    select dates.study_id, areas.area_id, 'postcensal', dates.estimate_date
    from (
        select distinct dates.study_id, dates.estimate_date, dates.is_leaf
        from {{ ref('int_popest__cell_dates') }} as dates
        where dates.slice_id is not null and dates.share not in (0, 1)
    ) as dates
    inner join {{ ref('int_popest__areas') }} as areas
        on dates.study_id = areas.study_id and (areas.is_top or areas.is_leaf and dates.is_leaf)
    union
    select dates.study_id, areas.area_id, 'postcensal', dates.slice_date
    from (select distinct study_id, slice_date from slices) as dates
    inner join studies on dates.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas on dates.study_id = areas.study_id
    where studies.cells = 'carried' and areas.is_leaf
),

absent as (
    select needed.*
    from needed
    left join slices
        on needed.study_id = slices.study_id and needed.area_id = slices.area_id
            and needed.source = slices.source and needed.slice_date = slices.slice_date
    where slices.slice_id is null
),

from_two_exports as (
    select study_id, area_id, slice_date, min(mart_study_id) as first_study, {{ popest.location() }}
    from {{ ref('int_popest__offered_slices') }}
    where reason is null and source = 'postcensal'
        and study_id in (select study_id from slices)
    group by study_id, area_id, supplied_area_id, slice_date
    having count(distinct coalesce(mart_study_id, chr(31))) > 1
),

short_series as (
    select weights.study_id, weights.area_id, min(weights.rule) as rule
    from {{ ref('int_popest__slice_weights') }} as weights
    where weights.area_key in (
            select area_key from slices
            where source = 'postcensal'
        )
    group by weights.study_id, weights.area_id
)

select {{ popest.issue(
    severity='error',
    check="{case source when 'census' then 'missing_census' else 'series_gap' end}",
    table='{source}_characteristics', date='slice_date',
    kind='gap', cause='no_rows',
    problem='{area_id} has no rows for {slice_date}.',
    remedy='Add them, or a row in area_changes if its boundaries changed.'
) }}
from absent
union all
select {{ popest.issue(
    severity='error', check='series_gap', table='postcensal_characteristics',
    kind='gap', cause='ends_early',
    problem='The characteristics of {area_id} end more than a year before the closing census.',
    remedy='Add the later figures.'
) }}
from short_series
where rule is null
union all
select {{ popest.issue(
    severity='error', check='missing_series', table='postcensal_characteristics', located=true,
    kind='gap', cause='whole_study',
    problem='The study has no postcensal figures by age and sex.',
    remedy='Add them for {area_id}.'
) }}
from studies
where cells = 'top_series' and study_id not in (select study_id from slices)
union all
select distinct {{ popest.issue(
    severity='finding', check='closing_estimate_inferred', table='postcensal_characteristics',
    area=none, cause='figure',
    problem='The postcensal characteristics at the closing census are {rule}.',
    remedy='Supply them for that date if you have them.'
) }}
from short_series
where rule != 'supplied'
union all
select distinct {{ popest.issue(
    severity='finding', check='fallback', table='postcensal_characteristics', area=none,
    cause='no_postcensal_cells',
    problem='Only the top area has postcensal characteristics, so the others follow a straight '
        'line.',
    remedy='Add theirs if you have them.'
) }}
from {{ ref('int_popest__cell_dates') }}
where cells = 'own_series' and is_leaf
    and study_id not in (
        select study_id from slices
        where is_leaf and source = 'postcensal'
    )
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='postcensal_characteristics',
    date='slice_date', located=true, kind='gap', cause='two_exports',
    problem='{area_id} has characteristics for {slice_date} from more than one source, such as the '
        'study {first_study}.',
    remedy='Name the study to take as previous_study_id in studies, or remove the other rows.'
) }}
from from_two_exports
