{{ config(enabled=popest.has_input()) }}
{% set areas = popest.raw_input('areas') %}
{% set changes = popest.raw_input('area_changes') %}
{% set county_words = popest.county_words() %}
{% set last_words = county_words + ['town', 'village', 'borough', 'township', 'cdp'] %}
{% set words = last_words + ['city'] %}
{% set counties = "'" ~ county_words | join("', '") ~ "'" %}

-- Every text that may name an area. Of those that share a text, the lowest choice has it.
with listed as (
    select distinct
        {{ popest.trimmed(popest.as_text('area_id')) }} as area_id,
        {{ popest.lowered(popest.trimmed(popest.as_text('area_name'))) }} as area_name,
        {{ popest.trimmed(popest.as_text('parent_id')) }} as parent,
        {{ popest.lowered(popest.trimmed(popest.as_text('level'))) }} as level,
        source_series is not null as is_from_agency
    from {{ areas.relation }} as areas
),

-- An area that a boundary change retired need not be listed. Nor need one that a listed area goes
-- to after every study: the studies check the changes that are in force.
changes as (
    select
        {{ popest.trimmed(popest.as_text('from_area_id')) }} as from_area_id,
        {{ popest.trimmed(popest.as_text('to_area_id')) }} as to_area_id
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
            where listed.area_name = {{ popest.lowered('unlisted.area_id') }}
        )
),

-- A listed name keeps any number in brackets: "Ward (1)" is not "Ward (2)".
names as (
    select distinct
        area_id, level, {{ popest.plain_name('name', popest.footnote_signs()) }} as name
    from (
        select area_id, level, area_name as name from listed
        union all
        select area_id, level, area_id as name from listed
    ) as each_name
    where name is not null
),

exact as (
    select 'id' as kind, area_id as alias, area_id from known
    union all
    select 'digits' as kind, {{ popest.bare_digits('area_id') }} as alias, area_id from known
    union all
    select 'name' as kind, area_name as alias, area_id from known
),

families as (
    select distinct listed.area_id, coalesce(by_id.area_id, otherwise.area_id) as parent_id
    from listed
    left join exact as by_id on by_id.kind = 'id' and listed.parent = by_id.alias
    left join exact as otherwise
        on otherwise.kind != 'id' and otherwise.alias
            = coalesce(
                {{ popest.bare_digits('listed.parent') }}, {{ popest.lowered('listed.parent') }}
            )
),

-- Without a level, an area that holds others may be a county, and one that does not a place.
kinds as (
    select
        names.area_id, names.name, names.level,
        coalesce(
            names.level in ({{ counties }}, 'state', 'nation'), parents.parent_id is not null
        ) as is_wide
    from names
    left join (select distinct parent_id from families) as parents
        on names.area_id = parents.parent_id
),

words as (
    select {{ popest.pieces("'" ~ words | join(' ') ~ "'", "' '") }} as word
),

-- A name may lose its last word, or gain one that suits its level. It may not change it, though
-- there is a Carson City city.
spellings as (
    select area_id, name, 1 as choice from names
    union all
    select
        area_id,
        {{ popest.replace_all('name', ' (?:' ~ words | join('|') ~ ')$', '') }} as name,
        2 as choice
    from names
    union all
    select kinds.area_id, kinds.name || ' ' || words.word as name, 2 as choice
    from kinds
    cross join words
    where not {{ popest.matches('kinds.name', '.*(?:[0-9]| ' ~ last_words | join('| ') ~ ')') }}
        and case
            when kinds.level in ('village', 'borough', 'township') then words.word = kinds.level
            when kinds.level in ('state', 'nation') then false
            else kinds.is_wide = (words.word in ({{ counties }}))
        end
),

within_parents as (
    select
        own.area_id, own.name || ', ' || parents.name as name, own.choice + parents.choice as choice
    from spellings as own
    inner join families on own.area_id = families.area_id
    inner join spellings as parents on families.parent_id = parents.area_id
),

aliases as (
    select kind, alias, area_id, 1 as choice from exact
    union all
    select 'plain' as kind, name as alias, area_id, choice from spellings
    union all
    select 'plain' as kind, name as alias, area_id, choice from within_parents
)

-- An agency's town gives way to the place that has its name.
select
    aliases.kind, aliases.alias, aliases.area_id,
    min(aliases.choice) + case when towns.area_id is null then 0 else 10 end as choice
from aliases
left join (
    select area_id from listed
    group by area_id
    having bool_and(is_from_agency and coalesce(level, '') = 'county subdivision')
) as towns on aliases.area_id = towns.area_id
where aliases.alias != ''
group by aliases.kind, aliases.alias, aliases.area_id, towns.area_id
