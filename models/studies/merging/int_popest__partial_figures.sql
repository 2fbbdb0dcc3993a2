{{ config(enabled=popest.has_input()) }}

-- An area that was put together from several has a whole figure only if each of them that existed
-- on that date has a row. This lists the figures that lack one.
with pieces as (
    select * from {{ ref('int_popest__merged_pieces') }}
),

given as (
    select * from {{ ref('int_popest__merged_rows') }}
),

neighbours as (
    select * from {{ ref('int_popest__neighbour_codes') }}
),

lives as (
    select * from {{ ref('int_popest__code_lives') }}
),

-- A code exists until it is retired: from when it first received a share, unless it stood beside
-- the other before that.
expected as (
    select distinct
        given.study_id, given.to_area_id, given.table_name, given.kind, given.row_date,
        neighbours.area_id
    from given
    inner join neighbours
        on given.study_id = neighbours.study_id and given.to_area_id = neighbours.to_area_id
            and given.area_id = neighbours.other_id
    inner join pieces
        on neighbours.study_id = pieces.study_id and neighbours.to_area_id = pieces.to_area_id
            and neighbours.area_id = pieces.area_id
            and given.boundaries_date >= pieces.from_date
            and given.boundaries_date < pieces.until_date
    left join lives on neighbours.study_id = lives.study_id and neighbours.area_id = lives.area_id
    where coalesce(given.boundaries_date < lives.retired, true)
        and coalesce(
            given.boundaries_date >= lives.received or neighbours.first_date < lives.received, true
        )
),

compared as (
    select
        expected.study_id, expected.to_area_id, expected.table_name, expected.kind,
        expected.row_date, expected.area_id,
        bool_or(given.area_id = expected.area_id and given.row_date = expected.row_date)
            as is_given,
        bool_or(given.area_id = expected.area_id and given.is_in_study) as has_other_dates,
        bool_or(
            given.area_id = given.to_area_id and given.row_date = expected.row_date
            and not given.is_from_agency
        ) as may_be_whole,
        min(case when given.row_date = expected.row_date then given.area_id end) as given_id
    from expected
    inner join given
        on expected.study_id = given.study_id and expected.to_area_id = given.to_area_id
            and expected.table_name = given.table_name and expected.kind = given.kind
    group by
        expected.study_id, expected.to_area_id, expected.table_name, expected.kind,
        expected.row_date, expected.area_id
),

lacking as (
    select
        compared.*,
        compared.table_name in ('control_totals', 'published_estimates')
        or compared.kind in ('special', 'incorporation')
        or not areas.is_leaf and not areas.is_overlay
        and compared.table_name in ('census_counts', 'postcensal_estimates') as is_optional,
        compared.table_name = 'indicators' and coalesce(studies.missing_indicator = 'parent', false)
            as may_be_missing
    from compared
    inner join {{ ref('int_popest__studies') }} as studies on compared.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas
        on compared.study_id = areas.study_id and compared.to_area_id = areas.area_id
    where not compared.is_given
)

-- A user's figure under the closing code may already include the others, unless they have a series
-- too. An agency's is of the boundaries of its day.
select
    study_id,
    to_area_id as area_id,
    table_name,
    kind,
    row_date,
    given_id,
    area_id as lacking_id,
    is_optional and not may_be_whole as is_left_out,
    not is_optional and (has_other_dates or not may_be_whole) as is_gap,
    may_be_missing
from lacking
