{{ config(enabled=popest.reads('moves')) }}

-- An area is taken to have lain where it is listed, or with its heir. That is wrong if one parent's
-- figure lacks just its people, and another's has them over.
with gaps as (
    select * from {{ ref('int_popest__parent_gaps') }}
),

suspects as (
    -- A retired code that is not listed.
    select
        changes.study_id, changes.from_area_id as area_id, changes.effective_date,
        gaps.area_id as short_id, gaps.source, gaps.figure_date, gaps.population, gaps.gap,
        sizes.most as people, true as is_retired, changes.source_file, changes.source_line
    from {{ ref('int_popest__border_changes') }} as changes
    inner join {{ ref('int_popest__giver_people') }} as sizes
        on changes.study_id = sizes.study_id and changes.from_area_id = sizes.from_area_id
            and changes.effective_date = sizes.effective_date
    inner join {{ ref('int_popest__past_parents') }} as past
        on changes.study_id = past.study_id and changes.from_area_id = past.area_id
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on past.study_id = lineage.study_id and past.parent_id = lineage.area_id
    inner join gaps
        on lineage.study_id = gaps.study_id and lineage.ancestor_id = gaps.area_id
            and changes.effective_date > gaps.boundaries_date
    where changes.is_with_heir and past.until_date = date '9999-12-31'
    union all
    -- The areas that went with a share of a parent after the study.
    select
        changes.study_id, changes.from_area_id as area_id, changes.effective_date,
        gaps.area_id as short_id, gaps.source, gaps.figure_date, gaps.population, gaps.gap,
        changes.share * givers.population as people, false as is_retired, changes.source_file,
        changes.source_line
    from {{ ref('int_popest__area_changes') }} as changes
    inner join gaps on changes.study_id = gaps.study_id and changes.to_area_id = gaps.area_id
    inner join gaps as givers
        on changes.study_id = givers.study_id and changes.from_area_id = givers.area_id
            and gaps.source = givers.source and gaps.figure_date = givers.figure_date
    where not changes.is_in_force
),

-- The gaps match to the person, or to a quarter where they are a twentieth of both parents.
misplaced as (
    select
        suspects.*, others.area_id as over_id,
        row_number() over (
            partition by suspects.study_id, suspects.area_id, suspects.effective_date
            order by suspects.figure_date, suspects.source, suspects.short_id, others.area_id
        ) as place
    from suspects
    inner join gaps as others
        on suspects.study_id = others.study_id and suspects.source = others.source
            and suspects.figure_date = others.figure_date
    where suspects.people > 2 and (suspects.is_retired or suspects.area_id = others.area_id)
        and greatest(abs(suspects.gap + suspects.people), abs(others.gap - suspects.people)) <= case
            when suspects.people > greatest(suspects.population, others.population) / 20
                then suspects.people / 4
            else 1
        end
        and exists (
            select 1 from {{ ref('int_popest__earliest_figures') }} as used
            where used.study_id = suspects.study_id
                and used.area_id in (suspects.short_id, others.area_id)
                and used.boundaries_date < suspects.effective_date
        )
)

select {{ popest.issue(
    severity='error', check='unknown_parent', table='area_changes', date='effective_date',
    located=true,
    problem='{area_id} is not listed, so it is taken to have lain in {@short_id} with its heir. But '
        'on {figure_date} the figure of {@over_id} has its people.',
    remedy='Give its parent as from_parent_id on that line.'
) }}
from misplaced
where place = 1 and is_retired
union all
select {{ popest.issue(
    severity='error', check='unknown_parent', table='area_changes', date='effective_date',
    located=true,
    problem='The areas that go from {area_id} to {@short_id} on {effective_date}, after the study, '
        'seem to be listed there already, unlike its figure of {figure_date}.',
    remedy='Give each a row to itself for that day, with its earlier parent as from_parent_id.'
) }}
from misplaced
where place = 1 and not is_retired
