{{ config(enabled=popest.has_input()) }}

{% if popest.reads('cells') %}
with figures as (
    {% call popest.stored_part('figures') %}
    with totals as (
        select distinct study_id, area_id, estimate_date, total_key
        from {{ ref('int_popest__totals') }}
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
    )

    select
        every_area.total_key, every_area.cell_id, every_area.unrounded, every_area.rounded,
        coalesce(every_area.rule_key, rules.rule_key) as rule_key
    from every_area
    left join {{ ref('int_popest__cell_rules') }} as rules
        on every_area.rule = rules.rule and rules.rule_key < 0
    {% endcall %}
),

places as (
    {% call popest.stored_part('places') %}
    select
        totals.*,
        {{ popest.date_kind('totals.estimate_date') }} as date_kind,
        areas.is_leaf,
        bases.boundaries_date,
        bases.rests_on_census,
        {{ popest.build_id() }} as build_id
    from (
        select distinct study_id, area_id, estimate_date, total_key
        from {{ ref('int_popest__totals') }}
    ) as totals
    inner join {{ ref('int_popest__estimate_bases') }} as bases
        on totals.study_id = bases.study_id and totals.area_id = bases.area_id
            and totals.estimate_date = bases.estimate_date
    inner join {{ ref('chk_popest__gate') }} as studies on totals.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas
        on totals.study_id = areas.study_id and totals.area_id = areas.area_id
    {% endcall %}
),

rules as (
    {% call popest.stored_part('rules') %}
    select * from {{ ref('int_popest__cell_rules') }}
    {% endcall %}
),

-- The linter loses its count of indents at the last endcall within an if. -- noqa: disable=LT02
labels as (
    {% call popest.stored_part('labels') %}
    select cell_id, sex, age, race, origin, residence
    from {{ ref('int_popest__cells') }}
    {% endcall %}
)

select
    places.study_id,
    places.area_id,
    places.estimate_date,
    places.date_kind,
    labels.sex,
    labels.age,
    labels.race,
    labels.origin,
    labels.residence,
    cast(figures.rounded as bigint) as population,
    figures.unrounded as population_unrounded,
    rules.rule,
    places.is_leaf,
    places.boundaries_date,
    places.rests_on_census,
    places.build_id
from figures
inner join places on figures.total_key = places.total_key
inner join labels on figures.cell_id = labels.cell_id
inner join rules on figures.rule_key = rules.rule_key
{% else %}
{% call popest.stored_part('figures') %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endcall %}
{% endif %}
