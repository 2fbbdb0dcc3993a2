{{ config(enabled=popest.reads('moves')) }}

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

-- A code stands until it is retired: from when it first received a share, unless it stood beside
-- another before that.
standing as (
    select
        pieces.study_id, pieces.to_area_id, pieces.area_id,
        greatest(
            pieces.from_date,
            case when coalesce(shown.first_date >= lives.received, true) then lives.received end
        ) as from_date,
        least(pieces.until_date, lives.retired) as until_date
    from pieces
    left join lives on pieces.study_id = lives.study_id and pieces.area_id = lives.area_id
    left join (
        select study_id, area_id, min(first_date) as first_date from neighbours
        group by study_id, area_id
    ) as shown on pieces.study_id = shown.study_id and pieces.area_id = shown.area_id
),

-- Any two parents that stand on one day are two areas. A leaf's giver may have had nobody in it.
others as (
    select given.*, neighbours.area_id as other_id
    from given
    inner join neighbours
        on given.study_id = neighbours.study_id and given.to_area_id = neighbours.to_area_id
            and given.area_id = neighbours.other_id
    union all
    select given.*, pieces.area_id as other_id
    from given
    inner join {{ ref('int_popest__areas') }} as areas
        on given.study_id = areas.study_id and given.to_area_id = areas.area_id
    inner join standing
        on given.study_id = standing.study_id and given.to_area_id = standing.to_area_id
            and given.area_id = standing.area_id and given.boundaries_date >= standing.from_date
            and given.boundaries_date < standing.until_date
    inner join pieces on given.study_id = pieces.study_id and given.to_area_id = pieces.to_area_id
    where not areas.is_leaf and not areas.is_overlay and given.area_id != pieces.area_id
),

expected as (
    select distinct
        others.study_id, others.to_area_id, others.table_name, others.kind, others.row_date,
        standing.area_id
    from others
    inner join standing
        on others.study_id = standing.study_id and others.to_area_id = standing.to_area_id
            and others.other_id = standing.area_id and others.boundaries_date >= standing.from_date
            and others.boundaries_date < standing.until_date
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
            and not given.is_from_agency and not given.would_rebase
        ) as may_be_whole,
        bool_or(given.would_rebase and given.row_date = expected.row_date) as would_rebase,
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
-- too. An agency's is of the boundaries of its day, and so is a count that would re-base the area.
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
    may_be_missing,
    would_rebase
from lacking
union
select
    study_id, area_id, table_name, kind, row_date, given_id, lacking_id, true as is_left_out,
    false as is_gap, false as may_be_missing, true as would_rebase
from {{ ref('int_popest__unsized_specials') }}
