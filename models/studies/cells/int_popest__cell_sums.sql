{{ config(enabled=popest.reads('cells')) }}

with labels as (
    select label_id, case when residence != 'household' then 1 else 0 end as is_quartered
    from {{ ref('stg_popest__cell_labels') }}
),

sums as (
    select
        cell_rows.place_id,
        sum(cell_rows.population) as population,
        sum(cell_rows.population * labels.is_quartered) as group_quarters_population,
        min(cell_rows.source_line) as source_line,
        count(*) as row_count
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join labels on cell_rows.label_id = labels.label_id
    group by cell_rows.place_id
)

-- A place that is spelt two ways, or is in two files, has a row for each.
select
    places.source, places.study_id, places.area_id, places.slice_date, places.indicator,
    places.place_id, places.source_file, sums.source_line, places.source_series, sums.row_count,
    places.origin_key, places.build_id, places.is_leaf, places.boundaries_date,
    places.rests_on_census,
    sum(sums.population) over (partition by places.place_key) as population,
    sum(sums.group_quarters_population) over (partition by places.place_key)
        as group_quarters_population,
    places.place_id = min(places.place_id) over (partition by places.place_key) as is_first
from {{ ref('stg_popest__cell_places') }} as places
inner join sums on places.place_id = sums.place_id
