{{ config(enabled=popest.reads('cells')) }}

with places as (
    select
        place_id, study_id, source, slice_date, is_top, source_file,
        {{ popest.number_of(['study_id', 'source', 'slice_date', 'is_top', 'source_file']) }}
            as sheet_key
    from {{ ref('int_popest__slices') }}
    where not is_summed
),

firsts as (
    select
        places.sheet_key, cell_rows.label_id, min(cell_rows.source_line) as source_line,
        sum(cell_rows.population) as population
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join places on cell_rows.place_id = places.place_id
    group by places.sheet_key, cell_rows.label_id
),

numbered as (
    select
        sheets.study_id, sheets.source, sheets.slice_date, sheets.is_top, sheets.source_file,
        firsts.label_id, firsts.source_line, firsts.population
    from firsts
    inner join (
        select distinct sheet_key, study_id, source, slice_date, is_top, source_file from places
    ) as sheets on firsts.sheet_key = sheets.sheet_key
)

select
    numbered.*,
    labels.sex, labels.age, labels.race, labels.origin, labels.residence,
    labels.problems is null as is_readable,
    {{ popest.highest_age('labels.raw_age') }} as highest_age,
    -- The postcensal series of group quarters may be one total for each type.
    coalesce(numbered.source = 'postcensal' and labels.residence != 'household', false)
        as may_be_type_total
from numbered
inner join {{ ref('stg_popest__cell_labels') }} as labels on numbered.label_id = labels.label_id
