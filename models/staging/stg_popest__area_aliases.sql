{{ config(enabled=popest.has_input()) }}
{% set areas = popest.raw_input('areas') %}
{% set changes = popest.raw_input('area_changes') %}

with listed as (
    select
        trim(cast(area_id as string)) as area_id,
        lower(trim(cast(area_name as string))) as area_name
    from {{ areas.relation }} as areas
),

-- An area that a boundary change retired need not be listed. Nor need one that a listed area goes
-- to after every study: the studies check the changes that are in force.
changes as (
    select
        trim(cast(from_area_id as string)) as from_area_id,
        trim(cast(to_area_id as string)) as to_area_id
    from {{ changes.relation }} as supplied
),

unlisted as (
    select from_area_id as area_id from changes
    union
    select to_area_id as area_id from changes
    where from_area_id in (select area_id from listed)
),

known as (
    select area_id, area_name from listed
    union all
    select unlisted.area_id, null as area_name
    from unlisted
    where not exists (
            select 1 from listed
            where {{ popest.bare_digits('listed.area_id') }}
                = {{ popest.bare_digits('unlisted.area_id') }}
        ) and not exists (
            select 1 from listed
            where listed.area_name = lower(unlisted.area_id)
        )
),

aliases as (
    select 'id' as kind, area_id as alias, area_id from known
    union all
    select 'digits' as kind, {{ popest.bare_digits('area_id') }} as alias, area_id from known
    union all
    select 'name' as kind, area_name as alias, area_id from known
)

select
    kind,
    alias,
    case when min(area_id) = max(area_id) then min(area_id) end as area_id,
    min(area_id) as first_match,
    max(area_id) as last_match
from aliases
where alias != ''
group by kind, alias
