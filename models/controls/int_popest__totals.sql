{{ config(enabled=popest.has_input()) }}

with areas as (
    select * from {{ ref('int_popest__areas') }}
),

sums as (
    select
        figures.study_id, lineage.ancestor_id as area_id, figures.estimate_date, figures.measure,
        sum(figures.unrounded) as unrounded,
        cast(sum(figures.rounded) as bigint) as rounded,
        case
            when max(lineage.distance) = 0 then min(figures.rule)
            else 'sum of rounded areas'
        end as rule,
        max(lineage.distance) > 0 as is_sum
    from {{ ref('int_popest__rounded') }} as figures
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on figures.study_id = lineage.study_id and figures.area_id = lineage.area_id
    group by figures.study_id, lineage.ancestor_id, figures.estimate_date, figures.measure
),

-- An overlapping geography that adds up to the area it lies in does so after rounding too.
layers as (
    select
        sums.*, areas.within_area_id, areas.geography, container.rounded as container_total,
        coalesce(abs(container.unrounded - sum(sums.unrounded) over (
            partition by
                sums.study_id, sums.estimate_date, sums.measure,
                areas.within_area_id, areas.geography
        )) < 1e-4, false) as covers_container
    from sums
    inner join areas on sums.study_id = areas.study_id and sums.area_id = areas.area_id
    inner join sums as container
        on sums.study_id = container.study_id and sums.estimate_date = container.estimate_date
            and sums.measure = container.measure and areas.within_area_id = container.area_id
),

whole_layers as (
    select
        study_id, estimate_date, measure, within_area_id, geography, area_id, unrounded,
        container_total
    from layers
    where covers_container
),

covering as (
    {{ popest.largest_remainder(
        'whole_layers', value='unrounded', total='container_total', tie_break=['area_id'],
        by=['study_id', 'estimate_date', 'measure', 'within_area_id', 'geography']
    ) }}
)

select
    sums.study_id,
    sums.area_id,
    sums.estimate_date,
    sums.measure,
    sums.unrounded,
    cast(coalesce(covering.rounded, sums.rounded) as bigint) as rounded,
    case when covering.rounded is null then sums.rule else 'largest remainder' end as rule,
    sums.is_sum,
    {{ popest.number_of(['sums.study_id', 'sums.area_id', 'sums.estimate_date']) }} as total_key
from sums
left join covering
    on sums.study_id = covering.study_id and sums.area_id = covering.area_id
        and sums.estimate_date = covering.estimate_date and sums.measure = covering.measure
