{{ config(enabled=popest.reads('cells')) }}

with numbered as (
    select
        places.study_id, places.source, places.slice_date, places.is_top, places.source_file,
        cell_rows.label_id,
        min(cell_rows.source_line) as source_line
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join (
        select * from {{ ref('int_popest__slices') }}
        where not is_summed
    ) as places
        on cell_rows.place_id = places.place_id
    group by
        places.study_id, places.source, places.slice_date, places.is_top, places.source_file,
        cell_rows.label_id
)

select
    numbered.*,
    labels.sex, labels.age, labels.race, labels.origin, labels.residence,
    {{ popest.highest_age('labels.raw_age') }} as highest_age,
    -- The postcensal series of group quarters may be one total for each type.
    coalesce(numbered.source = 'postcensal' and labels.residence != 'household', false)
        as may_be_type_total
from numbered
inner join {{ ref('stg_popest__cell_labels') }} as labels on numbered.label_id = labels.label_id
