{{ config(enabled=popest.has_input()) }}

-- An area that was put together from several has a whole figure only if each of them that existed
-- on that date has a row. This lists the figures that lack one.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

changes as (
    select * from {{ ref('int_popest__area_changes') }}
),

destinations as (
    select
        *,
        min(area_id) over (partition by study_id, to_area_id) as first_id,
        max(area_id) over (partition by study_id, to_area_id) as last_id
    from {{ ref('int_popest__crosswalk') }}
    where share > 0
),

pieces as (
    select * from destinations
    where first_id != last_id
),

dated as (
    select supplied.*, coalesce(origins.boundaries_date, supplied.row_date) as boundaries_date
    from {{ ref('int_popest__input_rows') }} as supplied
    left join {{ ref('int_popest__origins') }} as origins
        on supplied.origin_key = origins.origin_key
),

-- An agency's figures are on the closing geography already. Events add up, whoever has none.
given as (
    select distinct
        pieces.study_id, pieces.to_area_id, pieces.area_id, supplied.table_name, supplied.row_date,
        supplied.boundaries_date, coalesce(supplied.kind, '') as kind,
        supplied.row_date between studies.start_date and studies.last_date as is_in_study
    from pieces
    inner join studies on pieces.study_id = studies.study_id
    inner join dated as supplied
        on pieces.area_id = supplied.area_id and pieces.from_date <= supplied.boundaries_date
            and pieces.until_date > supplied.boundaries_date
    where supplied.source_series is null and supplied.table_name not in (
            'census_adjustments', 'housing_changes', 'annexations', 'facility_counts',
            'area_changes'
        ) and (supplied.table_name != 'published_estimates' or supplied.mart_study_id is null)
        and {{ popest.serves_or_precedes('supplied', 'studies') }}
),

-- Two codes with a figure on the same day are two areas, not one under two names.
neighbours as (
    select
        given.study_id, given.to_area_id, given.area_id, other.area_id as other_id,
        min(given.boundaries_date) as first_date
    from given
    inner join given as other
        on given.study_id = other.study_id and given.to_area_id = other.to_area_id
            and given.table_name = other.table_name and given.row_date = other.row_date
    where given.area_id != other.area_id
    group by given.study_id, given.to_area_id, given.area_id, other.area_id
),

events as (
    select study_id, to_area_id as area_id, effective_date as received, null as retired
    from changes
    where from_area_id != to_area_id
    union all
    select study_id, from_area_id as area_id, null as received, effective_date as retired
    from changes
    where retires_area
),

lives as (
    select study_id, area_id, min(received) as received, max(retired) as retired
    from events
    group by study_id, area_id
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
        bool_or(given.area_id = given.to_area_id and given.row_date = expected.row_date)
            as has_closing_code,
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
        and compared.table_name in ('census_counts', 'postcensal_estimates') as is_optional
    from compared
    inner join {{ ref('int_popest__areas') }} as areas
        on compared.study_id = areas.study_id and compared.to_area_id = areas.area_id
    where not compared.is_given
)

-- A figure under the closing code may already include the others, unless they have a series too.
select
    study_id,
    to_area_id as area_id,
    table_name,
    kind,
    row_date,
    given_id,
    area_id as lacking_id,
    is_optional and not has_closing_code as is_left_out,
    not is_optional and (has_other_dates or not has_closing_code) as is_gap
from lacking
