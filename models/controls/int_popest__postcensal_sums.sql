{{ config(enabled=popest.has_input(), materialized='popest_view') }}

with postcensal as (
    select * from {{ ref('int_popest__method_results') }}
    where role = 'postcensal'
),

-- An area without a series of its own shows its leaves' sum, on the dates that all of them have.
leaf_sums as (
    select
        postcensal.study_id, lineage.ancestor_id as area_id, postcensal.estimate_date,
        postcensal.measure,
        sum(postcensal.value) as value,
        count(*) >= first_value(count(*)) over (
            partition by postcensal.study_id, lineage.ancestor_id, postcensal.measure
            order by postcensal.estimate_date
        ) as is_whole
    from postcensal
    inner join {{ ref('int_popest__areas') }} as areas
        on postcensal.study_id = areas.study_id and postcensal.area_id = areas.area_id
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on postcensal.study_id = lineage.study_id and postcensal.area_id = lineage.area_id
    where areas.is_leaf and lineage.distance > 0
    group by postcensal.study_id, lineage.ancestor_id, postcensal.estimate_date, postcensal.measure
)

select study_id, area_id, estimate_date, measure, value from leaf_sums
where is_whole and not exists (
        select 1 from postcensal
        where postcensal.study_id = leaf_sums.study_id and postcensal.area_id = leaf_sums.area_id
            and postcensal.measure = leaf_sums.measure
    )
