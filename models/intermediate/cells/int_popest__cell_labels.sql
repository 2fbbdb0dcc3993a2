select
    slices.study_id,
    slices.source,
    slices.slice_date,
    slices.is_top,
    {{ popest.listed(popest.characteristics(), 'cell_rows') }}
    -- The postcensal series of group quarters may be one total for each type.
    coalesce(slices.source = 'postcensal' and cell_rows.residence != 'household', false) as may_be_type_total,
    min(cell_rows.source_file) as source_file,
    min(cell_rows.source_line) as source_line
from ({{ popest.cell_rows() }}) as cell_rows
inner join {{ ref('int_popest__slices') }} as slices on {{ popest.in_slice('cell_rows', 'slices') }}
where not slices.is_summed
group by
    {{ popest.listed(popest.characteristics(), 'cell_rows') }}
    slices.study_id, slices.source, slices.slice_date, slices.is_top
