{{ config(enabled=popest.has_input()) }}
{% set areas = popest.raw_input('areas') %}
{% set studies = popest.raw_input('studies') %}

-- A name that several areas share, and the one that it means in each study that has only one. A
-- blank study_id stands for all the studies together.
with aliases as (
    select * from {{ ref('stg_popest__area_aliases') }}
),

shared as (
    select alias, area_id, choice
    from (
        select *, count(*) over (partition by alias) as areas
        from {{ ref('stg_popest__area_spellings') }}
        where kind = 'plain'
    ) as counted
    where areas > 1
),

named as (
    select
        coalesce({{ popest.trimmed(popest.as_text('study_id')) }}, '') as study_id,
        {{ popest.trimmed(popest.as_text('area_id')) }} as area_id,
        {{ popest.trimmed(popest.as_text('parent_id')) }} as parent
    from {{ areas.relation }} as areas
    union all
    select
        {{ popest.trimmed(popest.as_text('study_id')) }} as study_id,
        {{ popest.as_text('null') }} as area_id,
        {{ popest.trimmed(popest.as_text('area_id')) }} as parent
    from {{ studies.relation }} as studies
),

-- Each area's parent; and each study's top area, as a parent without an area.
links as (
    select
        named.study_id, named.area_id,
        min(coalesce(by_id.area_id, by_digits.area_id, by_name.area_id)) as parent_id
    from named
    left join aliases as by_id on by_id.kind = 'id' and named.parent = by_id.alias
    left join aliases as by_digits
        on by_digits.kind = 'digits' and {{ popest.bare_digits('named.parent') }} = by_digits.alias
    left join aliases as by_name
        on by_name.kind = 'plain' and {{ popest.plain_name('named.parent') }} = by_name.alias
    group by named.study_id, named.area_id
),

general as (
    select * from links
    where study_id = '' and area_id is not null
),

members as (
    select study_id, area_id from links
    where study_id != '' and area_id is not null
    union
    select tops.study_id, lineage.area_id
    from ({{ popest.ancestors('general') }}) as lineage
    inner join links as tops on lineage.ancestor_id = tops.parent_id and tops.area_id is null
),

candidates as (
    select
        scopes.study_id, shared.alias, shared.area_id, shared.choice,
        min(shared.choice) over (partition by scopes.study_id, shared.alias) as best
    from shared
    inner join (
        select study_id, area_id from members
        union
        select '' as study_id, area_id from members
    ) as scopes on shared.area_id = scopes.area_id
)

select study_id, alias, min(area_id) as area_id
from candidates
where choice = best
group by study_id, alias
having count(*) = 1
