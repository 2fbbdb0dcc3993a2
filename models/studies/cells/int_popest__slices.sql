{{ config(enabled=popest.reads('cells')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

-- A series that is only carried has the last census before it.
resolved as (
    select
        offered.*,
        max(case
            when studies.uses_censuses then studies.start_date
            when offered.source = 'census' and offered.slice_date <= studies.start_date
                then offered.slice_date
        end) over (partition by offered.study_id) as opening_date
    from {{ ref('int_popest__offered_slices') }} as offered
    inner join studies on offered.study_id = studies.study_id
    where offered.reason is null
),

in_scope as (
    select resolved.*, studies.cells, tops.area_id as top_id, areas.is_top, areas.is_leaf
    from resolved
    inner join areas as tops on resolved.study_id = tops.study_id and tops.is_top
    inner join studies on resolved.study_id = studies.study_id
    inner join areas on resolved.study_id = areas.study_id and resolved.area_id = areas.area_id
    where case
            when studies.cells = 'unused' then false
            when studies.cells = 'cohorts' and resolved.source = 'census'
                then
                    not areas.is_overlay and (
                        resolved.slice_date = resolved.opening_date
                        or extract(year from resolved.slice_date)
                        = extract(year from resolved.opening_date) - 10
                    )
            when studies.cells = 'cohorts' and resolved.source != 'control' then false
            when studies.cells = 'carried'
                and not (areas.is_leaf and resolved.source = 'postcensal') then false
            when studies.cells = 'indicator' and resolved.source = 'census'
                then resolved.slice_date = studies.start_date
            when studies.cells = 'indicator'
                then
                    resolved.source = 'indicator' and resolved.indicator = studies.indicator
                    and extract(year from resolved.slice_date)
                    >= extract(year from studies.start_date)
                    and extract(year from resolved.slice_date)
                    <= extract(year from studies.end_date)
            when not (areas.is_top or areas.is_leaf) then false
            when resolved.source = 'census'
                then resolved.slice_date in (studies.start_date, studies.end_date)
            when resolved.source = 'postcensal' or resolved.source = 'control' and areas.is_top
                then resolved.slice_date between studies.start_date and studies.last_date
        end
),

-- Characteristics are estimated where there is something to move them with.
flagged as (
    select
        *,
        bool_or(
            source = case when cells in ('indicator', 'cohorts') then 'census' else 'postcensal' end
        ) over (partition by study_id) as is_estimated,
        bool_or(is_top) over (partition by study_id, source) as top_is_supplied
    from in_scope
),

-- A top area without characteristics of its own takes the sums of its leaves.
slices as (
    select
        study_id, source, slice_date, supplied_area_id, place_id, is_first, share, share_before,
        population, group_quarters_population, source_file, source_line, made_by, corrections,
        boundaries_date, opening_date, area_id as counted_area_id, area_id, is_top, is_leaf,
        false as is_summed
    from flagged
    where is_estimated
    union all
    select
        study_id, source, slice_date, supplied_area_id, place_id, is_first, share, share_before,
        population, group_quarters_population, source_file, source_line, made_by, corrections,
        boundaries_date, opening_date, area_id as counted_area_id, top_id as area_id,
        true as is_top, false as is_leaf, true as is_summed
    from flagged
    where is_estimated and not top_is_supplied and cells in ('own_series', 'top_series')
)

select
    *,
    {{ popest.number_of(['study_id']) }} as study_key,
    {{ popest.number_of(['study_id', 'area_id']) }} as area_key,
    {{ popest.number_of(['study_id', 'area_id', 'source', 'slice_date']) }} as slice_id,
    count(*) over (partition by study_id, area_id, source, slice_date) > 1 as is_merged
from slices
