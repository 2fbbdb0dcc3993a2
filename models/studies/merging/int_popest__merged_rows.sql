{{ config(enabled=popest.reads('moves')) }}

-- The rows of each code that is one of several which count towards an area.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

pieces as (
    select * from {{ ref('int_popest__merged_pieces') }}
),

dated as (
    select supplied.*, coalesce(origins.boundaries_date, supplied.row_date) as boundaries_date
    from {{ ref('int_popest__input_rows') }} as supplied
    left join {{ ref('int_popest__origins') }} as origins
        on supplied.origin_key = origins.origin_key
)

-- The Bureau's figures are on the closing geography already. Events add up, whoever has none.
select distinct
    pieces.study_id, pieces.to_area_id, pieces.area_id, supplied.table_name, supplied.row_date,
    supplied.boundaries_date, coalesce(supplied.kind, '') as kind,
    supplied.source_series is not null as is_from_agency,
    supplied.row_date between studies.start_date and studies.last_date as is_in_study,
    coalesce(
        supplied.kind = 'special' and studies.special_censuses = 'rebases'
        and supplied.row_date > studies.start_date,
        false
    ) as would_rebase
from pieces
inner join studies on pieces.study_id = studies.study_id
inner join dated as supplied
    on pieces.area_id = supplied.area_id and pieces.from_date <= supplied.boundaries_date
        and pieces.until_date > supplied.boundaries_date
where coalesce(supplied.source_series = '{{ popest.any_series() }}', true)
    and supplied.table_name not in (
        'census_adjustments', 'housing_changes', 'annexations', 'facility_counts',
        'area_changes'
    ) and (supplied.table_name != 'published_estimates' or supplied.mart_study_id is null)
    and {{ popest.serves_or_precedes('supplied', 'studies') }}
