{{ config(enabled=popest.reads('moves')) }}

with partial_figures as (
    select parts.*, coalesce(studies.missing_indicator = 'parent', false) as borrows_indicators
    from {{ ref('int_popest__partial_figures') }} as parts
    inner join {{ ref('int_popest__studies') }} as studies on parts.study_id = studies.study_id
),

given as (
    select * from {{ ref('int_popest__piece_rows') }}
    where needs_others and is_calculated and not is_from_agency
),

-- A figure that already has a share would get it again.
doubled as (
    select
        takers.study_id, takers.code as area_id, givers.code as from_area_id, takers.table_name,
        min(takers.row_date) as row_date, {{ popest.location(rows='takers') }}
    from given as takers
    inner join given as givers
        on {{ popest.same(
            ['study_id', 'to_area_id', 'table_name', 'kind', 'row_date'], 'takers', 'givers'
        ) }}
    inner join {{ ref('int_popest__coded_changes') }} as changes
        on takers.study_id = changes.study_id and takers.code = changes.to_area_id
            and givers.code = changes.from_area_id and takers.code != givers.code
    left join {{ ref('int_popest__first_receipts') }} as receipts
        on changes.study_id = receipts.study_id and changes.to_area_id = receipts.code
            and changes.effective_date = receipts.effective_date
    where givers.boundaries_date < changes.effective_date
        and (takers.boundaries_date >= changes.effective_date or receipts.to_area_status = 'new')
    group by takers.study_id, takers.code, givers.code, takers.table_name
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
where outcome = 'gap' and not (table_name = 'indicators' and borrows_indicators)
union all
select {{ popest.issue(
    severity='question', check='assumed_boundaries', table='{table_name}', date='row_date',
    kind='gap', cause='assumed_whole', located=true,
    problem='{@lacking_id} has no row for {row_date}, so that of {area_id} is taken to include what '
        'it later received from there.',
    remedy='If it does, give the day of the change as its boundaries_date. If not, add the row.'
) }}
from partial_figures
where outcome = 'assumed_whole'
union all
select {{ popest.issue(
    severity='question', check='assumed_boundaries', table='census_counts', date='row_date',
    cause='partial_special_census', located=true,
    problem='The special census of {@given_id} on {row_date} does not re-base {area_id}, which later '
        'had people from {@lacking_id} too.',
    remedy='Give a count of the whole of {area_id}, with the day of the change as its '
        'boundaries_date.'
) }}
from partial_figures
where would_rebase and outcome = 'left_out'
union all
select {{ popest.issue(
    severity='question', check='counted_twice', table='{table_name}', date='row_date', located=true,
    problem='The figure of {area_id} on {row_date} seems to have its share of {from_area_id} already, '
        'and that share is added to it.',
    remedy='Give both figures the same boundaries_date. If {area_id} stood before it received the '
        'share, set to_area_status to existing in area_changes.'
) }}
from doubled
