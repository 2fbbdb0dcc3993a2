{{ config(enabled=popest.has_input()) }}

{% if popest.is_given('ledger') %}
with years as (
    select
        bases.study_id, bases.area_id, bases.previous_date, bases.estimate_date,
        studies.follows_housing, studies.takes_stock, areas.is_leaf
    from {{ ref('int_popest__estimate_bases') }} as bases
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on bases.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas
        on bases.study_id = areas.study_id and bases.area_id = areas.area_id
    where bases.previous_date is not null and (bases.study_id, bases.estimate_date) in (
            select study_id, max(estimate_date) from {{ ref('int_popest__estimate_bases') }}
            group by study_id
        )
),

{% if popest.reads('housing') %}
-- A list of single homes is one item for each kind and structure.
homes as (
    select
        years.study_id, years.area_id, given.kind as item, given.structure as label,
        min(coalesce(given.period_start, given.change_date)) as first_date,
        max(given.change_date) as last_date,
        sum(given.units * {{ popest.share_of_days(
            first_day='given.first_day', last_day='given.last_day', after='years.previous_date',
            until='years.estimate_date'
        ) }}) as housing_units
    from years
    inner join {{ ref('int_popest__housing_changes') }} as given
        on years.study_id = given.study_id and years.area_id = given.area_id
    where given.reason is null and given.last_day > years.previous_date
        and given.first_day <= years.estimate_date
    group by years.study_id, years.area_id, given.kind, given.structure, given.period_start
),

-- What the year counts beyond those: a stock's change, or less the permits that were replaced.
other_homes as (
    select study_id, area_id, sum(housing_units) as housing_units
    from (
        select
            years.study_id, years.area_id,
            flows.units * {{ popest.share_of_days(
                first_day='flows.first_day', last_day='flows.last_day',
                after='greatest(years.previous_date, flows.counted_after)',
                until='least(years.estimate_date, flows.counted_until)'
            ) }} as housing_units
        from years
        inner join {{ ref('int_popest__housing_flows') }} as flows
            on years.study_id = flows.study_id and years.area_id = flows.area_id
        union all
        select study_id, area_id, -housing_units from homes
    ) as both_ways
    group by study_id, area_id
),

stocks as (
    select study_id, area_id, max(given_date) as last_date
    from {{ ref('int_popest__stock_figures') }}
    where measure = 'housing_units'
    group by study_id, area_id
),

housing_reports as (
    select study_id, area_id from homes
    where item != 'demolition'
    union
    select years.study_id, years.area_id
    from years
    inner join stocks on years.study_id = stocks.study_id and years.area_id = stocks.area_id
    where stocks.last_date > years.previous_date
),
{% endif %}

items as (
    select
        years.study_id, years.area_id, 'control' as item, controls.measure as label,
        years.estimate_date as first_date, years.estimate_date as last_date,
        case when controls.measure = 'housing_units' then controls.value end as housing_units,
        case when controls.measure != 'housing_units' then controls.value end as people,
        {{ popest.as_double('null') }} as previous_people
    from years
    inner join {{ ref('int_popest__supplied_controls') }} as controls
        on years.study_id = controls.study_id and years.area_id = controls.area_id
            and years.estimate_date = controls.estimate_date
    {% if popest.reads('housing') %}
    union all
    select study_id, area_id, item, label, first_date, last_date, housing_units, null, null
    from homes
    union all
    select
        years.study_id, years.area_id,
        case when years.takes_stock then 'stock' else 'replaced_permits' end, null,
        years.previous_date, years.estimate_date, other_homes.housing_units, null, null
    from years
    inner join other_homes
        on years.study_id = other_homes.study_id and years.area_id = other_homes.area_id
    where abs(other_homes.housing_units) > 1e-6
    union all
    select
        years.study_id, years.area_id, 'no_report', null, years.previous_date, years.estimate_date,
        null, null, null
    from years
    left join housing_reports
        on years.study_id = housing_reports.study_id and years.area_id = housing_reports.area_id
    where years.follows_housing and years.is_leaf and housing_reports.area_id is null
    {% endif %}
    {% if popest.reads('annexations') %}
    union all
    select
        years.study_id, years.area_id,
        case moves.direction when 1 then 'annexed_from' else 'annexed_by' end,
        case moves.direction when 1 then moves.from_area_id else moves.to_area_id end,
        moves.effective_date as first_date, moves.effective_date as last_date, moves.housing_units,
        coalesce(moves.household_population, 0) + coalesce(moves.group_quarters_population, 0), null
    from years
    inner join {{ ref('int_popest__annexations') }} as moves
        on years.study_id = moves.study_id and years.area_id = moves.area_id
    where years.follows_housing
        and {{ popest.moved_between('moves', 'years.previous_date', 'years.estimate_date') }}
    {% endif %}
    {% if popest.reads('facility_counts') %}
    union all
    select
        years.study_id, years.area_id, 'facility', min(steps.facility_id), min(steps.report_date),
        max(steps.report_date), null,
        sum(case when steps.estimate_date = years.estimate_date then steps.counted else 0 end),
        sum(case when steps.estimate_date = years.previous_date then steps.counted else 0 end)
    from years
    inner join {{ ref('int_popest__facility_steps') }} as steps
        on years.study_id = steps.study_id and years.area_id = steps.area_id
    where steps.is_last and steps.estimate_date in (years.previous_date, years.estimate_date)
    group by years.study_id, years.area_id, steps.facility_key
    {% endif %}
)

select
    items.study_id,
    items.area_id,
    years.estimate_date,
    {{ popest.date_kind('years.estimate_date') }} as date_kind,
    items.item,
    items.label,
    items.first_date,
    items.last_date,
    items.housing_units,
    items.people,
    items.previous_people,
    {{ popest.build_id() }} as build_id
from items
inner join years on items.study_id = years.study_id and items.area_id = years.area_id
inner join {{ ref('chk_popest__gate') }} as studies on items.study_id = studies.study_id
{% else %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endif %}
