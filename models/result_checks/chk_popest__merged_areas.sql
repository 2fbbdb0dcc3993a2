{{ config(enabled=popest.reads('moves')) }}

with wanted as (
    select
        study_id, table_name, supplied_area_id, kind, row_date, reason,
        bool_and(is_from_agency) as is_from_agency
    from {{ ref('int_popest__row_usage') }}
    where reason is null or reason = 'part_of_merged'
    group by study_id, table_name, supplied_area_id, kind, row_date, reason
),

-- A row that one of its heirs cannot use may still serve another.
partial_figures as (
    select distinct parts.*, wanted.is_from_agency
    from {{ ref('int_popest__partial_figures') }} as parts
    inner join wanted
        on parts.study_id = wanted.study_id and parts.table_name = wanted.table_name
            and parts.kind = wanted.kind and parts.row_date = wanted.row_date
            and parts.given_id = wanted.supplied_area_id
    where wanted.reason is null or not parts.is_gap
),

older_parents as (
    select distinct areas.study_id, areas.area_id
    from {{ ref('int_popest__area_changes') }} as changes
    inner join {{ ref('int_popest__areas') }} as areas
        on changes.study_id = areas.study_id and changes.to_area_id = areas.area_id
    where changes.to_area_status = 'existing' and changes.is_in_force and not changes.is_built_in
        and not areas.is_leaf and not areas.is_overlay
),

-- A figure is not taken to include a piece if it then falls well short of the leaves, or if the
-- user says that the parent stood without it. Nor if it may fall short and the giver lives on, as
-- one who restated it would have the giver's too. Counts and comparisons move no estimate.
assumed as (
    select
        parts.*, gaps.shortfall, -gaps.gap as lacking,
        coalesce(gaps.is_unusual or gaps.shortfall > 0.05, false) as is_short,
        (older_parents.area_id is not null or givers.area_id is not null)
        and parts.table_name not in ('census_counts', 'published_estimates') as is_older
    from partial_figures as parts
    left join older_parents
        on parts.study_id = older_parents.study_id and parts.area_id = older_parents.area_id
    left join {{ ref('int_popest__shortfalls') }} as gaps
        on parts.study_id = gaps.study_id and parts.area_id = gaps.area_id
            and parts.row_date = gaps.figure_date and gaps.source != 'census'
            and parts.table_name = {{ popest.figure_table('gaps.source') }}
    left join {{ ref('int_popest__areas') }} as givers
        on parts.study_id = givers.study_id and parts.lacking_id = givers.area_id and gaps.may_lack
    where not parts.is_gap and not parts.is_left_out
)

select {{ popest.issue(
    severity='error', table='{table_name}', area='lacking_id', date='row_date',
    check="{case when table_name like 'census%' then 'missing_census' when table_name = "
        "'indicators' then 'missing_indicator' else 'series_gap' end}",
    kind='gap', cause='merged_piece',
    problem="{@lacking_id} has no row{case when table_name = 'indicators' then ' of ' || kind else "
        "'' end} for {row_date}, though {@given_id} has one, and both count towards {area_id}.",
    remedy="Add the row, or give only the figure of the whole area, under its closing code.{case when "
        "lacking_id = area_id then ' If that is a new area, set to_area_status to new in area_changes.' "
        "else '' end}{case when table_name = 'indicators' then ' If the figure is suppressed, set "
        "missing_indicator to parent in studies.' else '' end}"
) }}
from partial_figures
where is_gap and not may_be_missing
union all
select {{ popest.issue(
    severity="{case when is_from_agency then 'finding' else 'question' end}",
    check='assumed_boundaries', table='{table_name}', date='row_date', kind='gap',
    cause='assumed_whole',
    problem='{@lacking_id} has no row for {row_date}, so that of {area_id} is taken to include what '
        'it later received from there.',
    remedy='If it does not, add the row.'
) }}
from assumed
where not is_short and not is_older
union all
select {{ popest.issue(
    severity='error', check='series_gap', table='{table_name}', area='lacking_id', date='row_date',
    kind='gap', cause='short_of_whole',
    problem="{@lacking_id} has no row for {row_date}, and that of {area_id}, which later received "
        "from it, {case when is_short then concat('is ', cast(round(lacking) as bigint), ' people or ', "
        "cast(round(100 * shortfall) as int), '% short of the whole') else 'is taken to be on its "
        "earlier boundaries' end}.",
    remedy='Add the row. If the figure is of the whole, give the day of the change as its '
        'boundaries_date.'
) }}
from assumed
where is_short or is_older
union all
select {{ popest.issue(
    severity='question', check='assumed_boundaries', table='census_counts', date='row_date',
    cause='partial_special_census',
    problem='The special census of {@given_id} on {row_date} does not re-base {area_id}, which later '
        'had people from {@lacking_id} too, or may have.',
    remedy='Give a count of the whole of {area_id}, with the day of the change as its '
        'boundaries_date. If it was only renamed, set to_area_status to new in area_changes.'
) }}
from partial_figures
where would_rebase
