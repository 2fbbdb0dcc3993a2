{{ config(enabled=popest.reads('cells') or popest.reads('indicators')) }}

-- The people of each crossing, and of its parent on its last boundaries, at the opening census.
select
    crossings.study_id, crossings.area_id, crossings.effective_date, crossings.from_area_id,
    crossings.share, crossings.share * sizes.value as moved, census.unadjusted as population
from {{ ref('int_popest__parent_crossings') }} as crossings
inner join {{ ref('int_popest__studies') }} as studies on crossings.study_id = studies.study_id
left join {{ ref('int_popest__crossing_sizes') }} as sizes
    on crossings.study_id = sizes.study_id and crossings.effective_date = sizes.effective_date
        and crossings.from_area_id = sizes.from_area_id and sizes.source = 'census'
        and studies.start_date = sizes.figure_date and sizes.measure = 'population'
left join {{ ref('int_popest__census') }} as census
    on crossings.study_id = census.study_id and crossings.area_id = census.area_id
        and studies.start_date = census.census_date and census.measure = 'population'
where studies.reads_indicators
