{{ config(enabled=popest.is_given('ledger')) }}

-- The entries by which each area changed since its previous date.
with figures as (
    select * from {{ ref('int_popest__ledger_figures') }}
    where has_own_parts and previous_date is not null
),

parts as (
    select * from {{ ref('int_popest__ledger_parts') }}
),

-- Entries are cut to 2 ^ -20 of a person, so that they add up without error in any order.
causes as (
    select
        figures.study_id, figures.area_id, figures.estimate_date, figures.measure, parts.cause,
        round(1048576 * sum(case
            when parts.estimate_date = figures.estimate_date then parts.value else -parts.value
        end)) / 1048576 as value
    from figures
    inner join parts
        on figures.study_id = parts.study_id and figures.area_id = parts.area_id
            and figures.measure = parts.measure
    where parts.estimate_date in (figures.estimate_date, figures.previous_date)
    group by figures.study_id, figures.area_id, figures.estimate_date, figures.measure, parts.cause
),

-- Rounding is what is left. chk_popest__ledger sees that it is no more than that.
entries as (
    select * from causes
    union all
    select study_id, area_id, estimate_date, measure, 'rounding' as cause, -value from causes
    union all
    select study_id, area_id, estimate_date, measure, 'rounding' as cause, change from figures
),

every_area as (
    select
        entries.study_id, lineage.ancestor_id as area_id, entries.estimate_date, entries.cause,
        entries.measure, sum(entries.value) as value
    from entries
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on entries.study_id = lineage.study_id and entries.area_id = lineage.area_id
    group by
        entries.study_id, lineage.ancestor_id, entries.estimate_date, entries.cause, entries.measure
)

select * from every_area
where value != 0
