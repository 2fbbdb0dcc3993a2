{{ config(enabled=popest.reads('moves')) }}

-- The figures that a change may concern: those of a merged area's codes, and those of parents.
with declared as (
    {{ popest.declared_uses() }}
),

dated as (
    select supplied.*, coalesce(origins.boundaries_date, supplied.row_date) as boundaries_date
    from {{ ref('int_popest__input_rows') }} as supplied
    left join {{ ref('int_popest__origins') }} as origins
        on supplied.origin_key = origins.origin_key
    -- Events add up, whoever has none, and rates do not add up at all.
    where supplied.table_name not in (
            'census_adjustments', 'housing_changes', 'building_permits', 'annexations',
            'facility_counts', 'area_changes', 'housing_rates'
        )
),

given as (
    select
        pieces.study_id, pieces.to_area_id, pieces.code, pieces.is_parent, pieces.may_be_restated,
        supplied.table_name, supplied.row_date, supplied.boundaries_date, supplied.source_file,
        supplied.source_line, coalesce(supplied.kind, '') as kind,
        pieces.area_id = pieces.to_area_id as has_closing_code,
        supplied.source_series is not null as is_from_agency,
        -- Each of the Bureau's vintages, and an export that is only compared, is whole as it is.
        pieces.is_merged and coalesce(supplied.source_series = '{{ popest.any_series() }}', true)
        and (supplied.table_name != 'published_estimates' or supplied.mart_study_id is null)
            as needs_others,
        coalesce(
            supplied.kind = 'special' and studies.special_censuses = 'rebases'
            and supplied.row_date > studies.start_date,
            false
        ) as would_rebase,
        studies.takes_stock and supplied.table_name = 'postcensal_estimates' and pieces.is_leaf
        and supplied.mart_study_id is null or declared.method is not null and case
            when supplied.table_name = 'indicators'
                then
                    coalesce(supplied.kind = studies.indicator, true) and supplied.row_date
                    between {{ popest.add_months('studies.start_date', -60) }}
                    and {{ popest.add_months('studies.end_date', 6) }}
            when supplied.kind = 'special' and studies.special_censuses = 'unused' then false
            when supplied.table_name like 'census%' and studies.is_postcensal
                and supplied.row_date = studies.end_date then false
            else supplied.row_date between studies.start_date and studies.last_date
        end and case declared.areas
            when 'top' then pieces.is_top
            when 'leaves' then pieces.is_leaf
            when 'leaves_and_top' then pieces.is_leaf or pieces.is_top
            else true
        end as is_read,
        not pieces.is_parent or declared.areas = 'scope' and studies.reads_indicators
        or supplied.table_name not in ('census_counts', 'postcensal_estimates')
        or coalesce(supplied.kind = 'special', false) as needs_no_series,
        coalesce(
            studies.parent_series = 'all' or studies.parent_series = 'top' and pieces.is_top, false
        ) as may_have_series
    from {{ ref('int_popest__pieces') }} as pieces
    inner join {{ ref('int_popest__studies') }} as studies on pieces.study_id = studies.study_id
    inner join dated as supplied
        on pieces.area_id = supplied.area_id and pieces.from_date <= supplied.boundaries_date
            and pieces.until_date > supplied.boundaries_date
    left join declared
        on studies.method = declared.method and supplied.table_name = declared.table_name
    where (pieces.is_merged or pieces.may_be_restated)
        and {{ popest.serves_or_precedes('supplied', 'studies') }}
)

-- A parent's count is only compared, unless its own series is closed to it.
select
    study_id, to_area_id, code, table_name, kind, row_date, boundaries_date, is_parent,
    may_be_restated, has_closing_code, is_from_agency, needs_others, would_rebase, is_read,
    is_read and table_name not like 'published%' and (
        needs_no_series or may_have_series
        and bool_or(table_name like 'postcensal%') over (partition by study_id, to_area_id)
    ) as is_calculated,
    source_file, source_line
from given
