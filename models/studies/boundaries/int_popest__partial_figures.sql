{{ config(enabled=popest.reads('moves')) }}

-- Rule 3. A merged area's figure is whole if every code of its day has a row. This lists each code
-- that has none, and each that may or may not have stood on that day.
{% set figure = ['study_id', 'to_area_id', 'table_name', 'kind', 'row_date'] %}
with absences as (
    select * from {{ ref('int_popest__absences') }}
),

-- A row under a code that had ended is of that code's last day, and one under a code that had not
-- begun is of its first.
given as (
    select
        given.*,
        case
            when absences.until_date = date '9999-12-31' then absences.from_date - 1
            else coalesce(absences.until_date, given.boundaries_date)
        end as on_date
    from {{ ref('int_popest__piece_rows') }} as given
    left join absences on {{ popest.is_absent('given', 'given.boundaries_date') }}
    where given.needs_others and given.is_read
),

-- An agency's figure is never taken to include others, nor is a count that would re-base the area.
figures as (
    select
        study_id, to_area_id, table_name, kind, row_date, min(code) as given_id,
        max(on_date) as on_date, max(boundaries_date) as boundaries_date,
        bool_or(has_closing_code and not is_from_agency and not would_rebase) as may_be_whole,
        bool_or(would_rebase) as would_rebase, bool_or(is_calculated) as is_calculated,
        bool_and(is_from_agency) as is_from_agency,
        bool_or(
            table_name in ('control_totals', 'published_estimates', 'published_characteristics')
            or kind in ('special', 'incorporation')
            or is_parent and table_name in ('census_counts', 'postcensal_estimates')
        ) as is_optional,
        {{ popest.location() }}
    from given
    group by study_id, to_area_id, table_name, kind, row_date
),

expected as (
    select figures.*, pieces.code, false as is_doubtful
    from figures
    inner join {{ ref('int_popest__pieces') }} as pieces
        on figures.study_id = pieces.study_id and figures.to_area_id = pieces.to_area_id
            and figures.on_date >= pieces.from_date and figures.on_date < pieces.until_date
    left join absences on {{ popest.is_absent('pieces', 'figures.on_date') }}
    left join given on {{ popest.same(figure, 'figures', 'given') }} and pieces.code = given.code
    where absences.code is null and given.code is null and pieces.area_id = pieces.code
    union all
    select figures.*, pieces.code, true as is_doubtful
    from figures
    inner join {{ ref('int_popest__pieces') }} as pieces
        on figures.study_id = pieces.study_id and figures.to_area_id = pieces.to_area_id
            and figures.boundaries_date >= pieces.from_date
            and figures.boundaries_date < pieces.until_date
    inner join absences on {{ popest.is_absent('pieces', 'figures.boundaries_date') }}
    where absences.is_doubtful
),

judged as (
    select
        expected.*,
        case
            when not expected.is_calculated then 'left_out'
            when expected.is_doubtful then 'doubtful'
            when expected.is_optional and not expected.may_be_whole then 'left_out'
            when expected.is_optional then 'assumed_whole'
            when series.code is not null or not expected.may_be_whole then 'gap'
            else 'assumed_whole'
        end as outcome
    from expected
    left join (select distinct study_id, code, table_name, kind from given) as series
        on expected.study_id = series.study_id and expected.code = series.code
            and expected.table_name = series.table_name and expected.kind = series.kind
)

select
    study_id, to_area_id as area_id, table_name, kind, row_date, given_id, code as lacking_id,
    outcome, would_rebase, is_from_agency, source_file, source_line
from judged
