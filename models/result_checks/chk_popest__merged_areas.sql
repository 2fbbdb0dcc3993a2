{{ config(enabled=popest.has_input()) }}

with wanted as (
    select distinct study_id, table_name, supplied_area_id, kind, row_date, reason
    from {{ ref('int_popest__row_usage') }}
    where reason is null or reason = 'part_of_merged'
),

used as (
    select * from wanted
    where reason is null
),

partial_figures as (
    select distinct parts.*
    from {{ ref('int_popest__partial_figures') }} as parts
    inner join used
        on parts.study_id = used.study_id and parts.table_name = used.table_name
            and parts.kind = used.kind and parts.row_date = used.row_date
            and parts.given_id = used.supplied_area_id
),

-- A doubt matters if a giver's row is wanted, and no figure shows that the two stood side by side.
doubts as (
    select receivers.*
    from {{ ref('int_popest__receivers') }} as receivers
    where receivers.is_doubtful and exists (
            select 1 from {{ ref('int_popest__received_people') }} as givers
            inner join wanted
                on givers.study_id = wanted.study_id and givers.giver_id = wanted.supplied_area_id
            where givers.study_id = receivers.study_id and givers.area_id = receivers.area_id
                and wanted.table_name not in ('areas', 'area_changes')
        ) and not exists (
            select 1 from {{ ref('int_popest__neighbour_codes') }} as codes
            where codes.study_id = receivers.study_id and codes.to_area_id = receivers.area_id
                and codes.area_id = receivers.area_id
                and codes.first_shown < receivers.effective_date
        )
),

-- Which county an area lay in matters only if an earlier figure of that county is used.
homes as (
    select
        others.study_id, others.area_id, others.forebear_id as other_id, taken.forebear_id,
        min(others.effective_date) as effective_date
    from {{ ref('int_popest__forebears') }} as others
    inner join {{ ref('int_popest__forebears') }} as taken
        on others.study_id = taken.study_id and others.area_id = taken.area_id
            and others.effective_date = taken.effective_date and taken.is_taken
    inner join {{ ref('int_popest__merged_rows') }} as given
        on others.study_id = given.study_id and others.area_id = given.to_area_id
            and others.effective_date > given.boundaries_date
    inner join used
        on given.study_id = used.study_id and given.area_id = used.supplied_area_id
            and given.table_name = used.table_name and given.row_date = used.row_date
    where others.may_differ and not others.is_taken
    group by others.study_id, others.area_id, others.forebear_id, taken.forebear_id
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
    severity='warning', check='assumed_whole', table='{table_name}', date='row_date',
    kind='gap',
    problem='{@lacking_id} has no row for {row_date}, so that of {area_id} is taken to include what '
        'it later received from there.',
    remedy='If it does not, add the row.'
) }}
from partial_figures
where not is_gap and not is_left_out
union all
select {{ popest.issue(
    severity='warning', check='assumed_receiver', table='area_changes', date='effective_date',
    located=true,
    problem="The figures leave it in doubt whether {area_id} had people before {effective_date}. It is "
        "taken for {case when is_existing then 'existing, so a share of an earlier figure is only part "
        "of its own' else 'new, so its shares of earlier figures are the whole of its own' end}.",
    remedy='Set to_area_status to new or existing on that line.'
) }}
from doubts
union all
select {{ popest.issue(
    severity='warning', check='assumed_parent', table='area_changes', date='effective_date',
    problem='The areas of {area_id} that changed on {effective_date} or later are taken to have lain '
        'in {@forebear_id} then, though a part of it was still in {@other_id}.',
    remedy='If one lay there, restate the earlier figures of both, and give them a boundaries_date.'
) }}
from homes
