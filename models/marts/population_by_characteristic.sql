{{ config(enabled=popest.has_input()) }}

{% if popest.reads('cells') %}
with totals as (
    select distinct study_id, area_id, estimate_date, total_key from {{ ref('int_popest__totals') }}
),

-- Each area and date, with that of every area above it.
lineage as (
    select totals.total_key, ancestors.distance, higher.total_key as ancestor_key
    from totals
    inner join {{ ref('int_popest__ancestors') }} as ancestors
        on totals.study_id = ancestors.study_id and totals.area_id = ancestors.area_id
    inner join totals as higher
        on ancestors.study_id = higher.study_id and ancestors.ancestor_id = higher.area_id
            and totals.estimate_date = higher.estimate_date
),

-- Summing into parents first leaves far fewer rows to carry up the rest of the hierarchy.
parents as (
    select
        lineage.ancestor_key as total_key, cells.cell_id,
        sum(cells.unrounded) as unrounded, sum(cells.rounded) as rounded
    from {{ ref('int_popest__fitted_cells') }} as cells
    inner join lineage on cells.total_key = lineage.total_key
    where cells.is_summed_upwards and lineage.distance = 1
    group by lineage.ancestor_key, cells.cell_id
),

every_area as (
    select total_key, cell_id, unrounded, rounded, rule_key, rule
    from {{ ref('int_popest__fitted_cells') }}
    union all
    select
        lineage.ancestor_key, parents.cell_id,
        sum(parents.unrounded), cast(sum(parents.rounded) as bigint), null, 'sum of areas'
    from parents
    inner join lineage on parents.total_key = lineage.total_key
    group by lineage.ancestor_key, parents.cell_id
),

-- The rules that have no key yet are numbered downwards from 0.
rules as (
    select rule, cast(-{{ popest.number_of(['rule']) }} as int) as rule_key
    from (
        select rule from {{ ref('int_popest__fitted_cells') }}
        where rule is not null
        union
        select 'sum of areas'
    ) as texts
    union all
    select rule, rule_key from {{ popest.each_rule() }} as listed
),

figures as (
    select
        every_area.total_key, every_area.cell_id, every_area.unrounded, every_area.rounded,
        coalesce(every_area.rule_key, rules.rule_key) as rule_key
    from every_area
    left join rules on every_area.rule = rules.rule and rules.rule_key < 0
),

places as (
    select
        totals.*,
        areas.is_leaf,
        {{ popest.build_id() }} as build_id,
        {{ popest.date_kind('totals.estimate_date') }} as date_kind,
        bases.boundaries_date,
        bases.rests_on_census
    from totals
    inner join {{ ref('int_popest__estimate_bases') }} as bases
        on totals.study_id = bases.study_id and totals.area_id = bases.area_id
            and totals.estimate_date = bases.estimate_date
    inner join {{ ref('chk_popest__gate') }} as studies on totals.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas
        on totals.study_id = areas.study_id and totals.area_id = areas.area_id
),

labels as (
    select cell_id, sex, age, race, origin, residence from {{ ref('int_popest__cells') }}
)

-- A view over: figures, places, labels, rules
select
    places.study_id,
    places.area_id,
    places.estimate_date,
    labels.sex,
    labels.age,
    labels.race,
    labels.origin,
    labels.residence,
    cast(figures.rounded as bigint) as population,
    figures.unrounded as population_unrounded,
    rules.rule,
    places.is_leaf,
    places.build_id,
    places.date_kind,
    places.boundaries_date,
    places.rests_on_census
from figures
inner join places on figures.total_key = places.total_key
inner join labels on figures.cell_id = labels.cell_id
inner join rules on figures.rule_key = rules.rule_key
{% else %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endif %}
