{{ config(enabled=popest.has_input()) }}

with figures as (
    select * from {{ ref('int_popest__linked') }}
),

linked as (
    select * from figures
    where yields_to is null
),

ties as (
    select
        least(study_id, yields_to) as first_id, min(greatest(study_id, yields_to)) as second_id,
        count(distinct study_id) as studies, min(estimate_date) as estimate_date
    from figures
    where is_tied
    group by least(study_id, yields_to)
),

left_out as (
    select
        figures.study_id, figures.yields_to, count(distinct figures.area_id) as areas,
        min(figures.area_id) as example_id, min(figures.estimate_date) as estimate_date
    from figures
    left join linked
        on figures.area_id = linked.area_id and figures.estimate_date = linked.estimate_date
    where figures.would_not_add_up and linked.area_id is null
    group by figures.study_id, figures.yields_to
),

-- Studies that share an id, though neither has the top area of the other.
namesakes as (
    select
        linked.study_id, linked.previous_study_id, min(linked.area_id) as area_id,
        min(pairs.other_top_id) as other_top_id, min(linked.estimate_date) as estimate_date
    from linked
    inner join {{ ref('int_popest__study_pairs') }} as pairs
        on linked.study_id = pairs.study_id and linked.previous_study_id = pairs.other_id
    where not pairs.shares_a_top and not pairs.is_of_agency
    group by linked.study_id, linked.previous_study_id
),

-- The example of a step is the largest among the leaves, if any has one.
sized as (
    select
        *,
        case
            when base_change != 0
                then
                    {{ popest.as_text('is_leaf') }}
                    || lpad({{ popest.as_text('abs(base_change)') }}, 12, '0')
        end as size
    from linked
    where previous_study_id is not null and population is not null
),

steps as (
    select
        study_id, previous_study_id, min(estimate_date) as estimate_date,
        count(base_change) as compared, count(size) as areas,
        {{ popest.max_by('base_change', 'size || area_id') }} as example_change,
        {{ popest.max_by('area_id', 'size || area_id') }} as example_id
    from sized
    group by study_id, previous_study_id
),

-- Areas that end while the one that they lie in goes on, divided in some other way.
ends as (
    select
        linked.study_id, linked.parent_id as area_id, count(*) as areas,
        min(linked.area_id) as example_id, max(linked.estimate_date) as estimate_date
    from linked
    inner join (
        select parent_id, max(estimate_date) as last_date from linked
        group by parent_id
    ) as siblings on linked.parent_id = siblings.parent_id
    where linked.series_break = 'ends' and siblings.last_date > linked.estimate_date
    group by linked.study_id, linked.parent_id
)

select {{ popest.issue(
    severity='finding', check='series_break', table='studies', study=none, area=none,
    date='estimate_date', cause='competing_studies',
    problem="{first_id} and {second_id}{case when studies > 2 then ' and others' else '' end} "
        "estimate the same areas and dates, from {estimate_date}, so linked_estimates has none "
        "of them there.",
    remedy='Set link_priority in studies: the lowest is linked, and 0 keeps a study out.'
) }}
from ties
union all
select {{ popest.issue(
    severity='question', check='assumed_boundaries', table='areas', date='estimate_date',
    cause='shared_id',
    problem='{previous_study_id} has an area {area_id} too, beneath {@other_top_id}, and '
        'linked_estimates joins them as one.',
    remedy='If one id names two areas, give each its own.'
) }}
from namesakes
union all
select {{ popest.issue(
    severity='finding', check='series_break', table='studies', area=none, date='estimate_date',
    cause='not_linked',
    problem='{#areas} area(s), such as {@example_id}, would not add up beside the figures of '
        '{yields_to}, so linked_estimates leaves them out from {estimate_date}.',
    remedy='Control one study to the other, or change link_priority in studies.'
) }}
from left_out
union all
select {{ popest.issue(
    severity='finding', check='series_break', area=none, date='estimate_date', cause='base_change',
    problem='On {estimate_date} the study differs from {previous_study_id} in {#areas} area(s), '
        'such as {@example_id} by {#example_change}. The linked series steps by as much.',
    remedy='See base_change in linked_estimates. If boundaries moved, give the shares in '
        'area_changes, with the study_id {previous_study_id}.'
) }}
from steps
where areas > 0
union all
select {{ popest.issue(
    severity='finding', check='series_break', area=none, date='estimate_date', cause='base_change',
    problem='{previous_study_id} does not reach {estimate_date}, so the change in the linked '
        'series up to that day includes any change of base.',
    remedy='Close the earlier series at the census, or extend it to that day.'
) }}
from steps
where compared = 0
union all
select {{ popest.issue(
    severity='finding', check='series_break', table='area_changes', date='estimate_date',
    problem='In {area_id}, the linked series of {#areas} area(s), such as {@example_id}, end on '
        '{estimate_date}: the next study does not have them.',
    remedy='To carry them on, give in area_changes the share of each that each new area took.'
) }}
from ends
union all
select {{ popest.issue(
    severity='question', check='missing_rows', table='area_changes', date='min(estimate_date)',
    cause='not_linked',
    problem='{area_id} later took a share of {from_area_id}, but {from_study_id} has no figure of '
        'it for {min(estimate_date)}, so the linked series lacks them on {count(*)} date(s).',
    remedy='Give both studies the same dates, or make them one.'
) }}
from {{ popest.ref_or_empty('int_popest__handed_over') }}
where is_lacking
group by study_id, area_id, from_area_id, from_study_id
