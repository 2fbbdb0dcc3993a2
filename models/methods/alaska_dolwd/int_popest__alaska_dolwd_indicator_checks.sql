{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- An area or a cell can do without its indicator only if it can borrow a ratio on every date.
with borrowers as (
    select
        study_id, area_id, count(ratio) < count(*) as is_stranded,
        case
            when count(ratio) = count(*) then {{ popest.max_by('lender_id', 'estimate_date') }}
        end as lender_id
    from {{ ref('int_popest__alaska_dolwd_borrowed_ratios') }}
    group by study_id, area_id
),

borrowing_cells as (
    select
        study_id, area_id, cell_id, {{ popest.max_by('lender_id', 'estimate_date') }} as lender_id
    from {{ ref('int_popest__alaska_dolwd_borrowed_cell_ratios') }}
    group by study_id, area_id, cell_id
    having count(ratio) = count(*)
),

applicants as (
    select
        applicants.*, borrowers.lender_id,
        lag(applicants.applicants) over (
            partition by applicants.study_id, applicants.area_id order by applicants.estimate_date
        ) as previous
    from {{ ref('int_popest__alaska_dolwd_applicants') }} as applicants
    left join borrowers
        on applicants.study_id = borrowers.study_id and applicants.area_id = borrowers.area_id
),

gaps as (
    select study_id, area_id, estimate_date, missing_indicator, lender_id, indicator as lacking
    from applicants
    where applicants is null
    union
    select study_id, area_id, estimate_date, missing_indicator, lender_id, excluded_indicator
    from applicants
    where needs_excluded and excluded is null
    union
    select
        cells.study_id, cells.area_id, cells.estimate_date, cells.missing_indicator,
        case when not coalesce(borrowers.is_stranded, false) then borrowing_cells.lender_id end,
        cells.indicator || ' for the cell ' || labels.cell
    from {{ ref('int_popest__alaska_dolwd_cell_applicants') }} as cells
    inner join {{ ref('int_popest__cells') }} as labels on cells.cell_id = labels.cell_id
    left join borrowing_cells
        on cells.study_id = borrowing_cells.study_id and cells.area_id = borrowing_cells.area_id
            and cells.cell_id = borrowing_cells.cell_id
    left join borrowers on cells.study_id = borrowers.study_id and cells.area_id = borrowers.area_id
    where cells.is_borough and cells.applicants is null
),

-- The year of the end_date has the indicator, but that day is no July 1 and no census.
unreached as (
    select distinct studies.study_id, studies.end_date, studies.source_file, studies.source_line
    from {{ ref('int_popest__studies') }} as studies
    inner join {{ ref('int_popest__indicators') }} as supplied
        on studies.study_id = supplied.study_id and studies.indicator = supplied.indicator
            and extract(year from studies.end_date) = extract(year from supplied.indicator_date)
    inner join (
        select study_id, max(estimate_date) as last_date from applicants
        group by study_id
    ) as made on studies.study_id = made.study_id
    where extract(year from made.last_date) < extract(year from studies.end_date)
)

select {{ popest.issue(
    severity='error', check='missing_indicator', table='indicators', date='estimate_date',
    kind='gap',
    problem='{area_id} has no {lacking} in {extract(year from estimate_date)}, for '
        '{estimate_date}.',
    remedy=popest.missing_indicator_remedy()
) }}
from gaps
where lender_id is null
union all
select {{ popest.issue(
    severity='finding', check='fallback', table='indicators', date='estimate_date', kind='gap',
    cause='missing_indicator',
    problem='{area_id} has no {lacking} in {extract(year from estimate_date)}, so it moves as the '
        'others in {@lender_id} do.',
    remedy='Add the row if you have it.'
) }}
from gaps
where lender_id is not null
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='indicators', date='estimate_date',
    problem='{area_id} has one indicator on two dates in {extract(year from estimate_date)}.',
    remedy='Keep one date for each year.'
) }}
from applicants
where is_repeated
union all
select {{ popest.issue(
    severity='error', check='components_exceed_total', table='indicators', date='estimate_date',
    problem='{area_id} has {#excluded} excluded applicants of {#applicants}.',
    remedy='Count the excluded among all applicants too.'
) }}
from applicants
where excluded > applicants
union all
select {{ popest.issue(
    severity='question', check='missing_rows', table='indicators', date='estimate_date',
    cause='indicator_falls_to_0',
    problem='The {indicator} of {area_id} falls from {#previous} to 0 for {estimate_date}, which '
        'empties its households.',
    remedy='If it is suppressed, leave the row out and set missing_indicator to parent in studies.'
) }}
from applicants
where applicants = 0 and previous > 0
union all
select {{ popest.issue(
    severity='question', check='assumed_day', table='studies', area=none, date='end_date',
    located=true, cause='end_date',
    problem='Estimates are made for July 1, and the study ends on {end_date}, so that year '
        'has none.',
    remedy='End the study on July 1.'
) }}
from unreached
