{{ config(enabled=popest.reads('moves')) }}

-- Each figure of a parent that is older than some change, and the last day of its boundaries.
with changes as (
    select * from {{ ref('int_popest__coded_changes') }}
),

absences as (
    select * from {{ ref('int_popest__absences') }}
),

splits as (
    select distinct study_id, to_area_id, effective_date from changes
    where share < 1
),

-- A figure under a code that a later split began is on the boundaries of that split.
given as (
    select given.*, coalesce(splits.effective_date, given.boundaries_date) as since_date
    from {{ ref('int_popest__piece_rows') }} as given
    left join absences on {{ popest.is_absent('given', 'given.boundaries_date') }}
    left join splits
        on absences.study_id = splits.study_id and absences.code = splits.to_area_id
            and absences.until_date = splits.effective_date
    where given.may_be_restated and given.table_name != 'race_estimates'
),

periods as (
    select
        study_id, effective_date - 1 as on_date,
        coalesce(
            lag(effective_date) over (partition by study_id order by effective_date),
            date '1000-01-01'
        ) as from_date
    from (select distinct study_id, effective_date from changes) as days
),

unmoved as (
    select distinct study_id, area_id, table_name, kind, row_date
    from {{ ref('int_popest__partial_figures') }}
    where outcome in ('left_out', 'assumed_whole')
)

select
    given.study_id, given.to_area_id as area_id,
    replace(split_part(given.table_name, '_', 1), 'indicators', 'indicator') as source,
    given.row_date as figure_date, given.boundaries_date, max(periods.on_date) as on_date,
    min(given.table_name) as table_name, bool_or(given.is_read) as is_read,
    bool_or(given.is_calculated) as is_calculated, {{ popest.location(rows='given') }}
from given
inner join periods
    on given.study_id = periods.study_id
        and given.since_date between periods.from_date and periods.on_date
left join unmoved
    on given.study_id = unmoved.study_id and given.to_area_id = unmoved.area_id
        and given.table_name = unmoved.table_name and given.kind = unmoved.kind
        and given.row_date = unmoved.row_date
where unmoved.area_id is null
group by
    given.study_id, given.to_area_id,
    replace(split_part(given.table_name, '_', 1), 'indicators', 'indicator'), given.row_date,
    given.boundaries_date
