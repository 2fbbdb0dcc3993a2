{{ config(enabled=popest.has_input()) }}
{% set bases = {
    'population': 'rests_on_population', 'group_quarters_population': 'rests_on_group_quarters',
    'housing_units': 'rests_on_housing_units',
} %}

-- What each estimate rests on. One after a closing census rests on that.
with estimates as (
    select
        totals.study_id, totals.area_id, totals.estimate_date, totals.measure,
        origins.boundaries_date,
        case
            when totals.estimate_date > studies.end_date then studies.end_date
            else origins.census_date
        end as census_date
    from {{ ref('int_popest__totals') }} as totals
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on totals.study_id = studies.study_id
    inner join {{ ref('int_popest__study_origins') }} as origins
        on totals.study_id = origins.study_id
),

ledger as (
    {% if popest.is_given('ledger') %}
    select * from {{ ref('int_popest__ledger_figures') }}
    {% else %}
    select
        *, 0 as change, 0 as base, census_date as previous_date, census_date as special_census_date,
        0 as rounded
    from estimates
    where false
    {% endif %}
),

-- A ledger says which corrections a figure has. Any other has them all.
measures as (
    select
        estimates.*, ledger.special_census_date, ledger.previous_date,
        ledger.rounded - ledger.change as previous,
        coalesce(ledger.base, census.adjusted) as base, rates.value as rests_on_rates
    from estimates
    left join ledger
        on estimates.study_id = ledger.study_id and estimates.area_id = ledger.area_id
            and estimates.estimate_date = ledger.estimate_date
            and estimates.measure = ledger.measure
    left join {{ ref('int_popest__census') }} as census
        on estimates.study_id = census.study_id and estimates.area_id = census.area_id
            and estimates.census_date = census.census_date and estimates.measure = census.measure
    left join {{ ref('int_popest__method_results') }} as rates
        on estimates.study_id = rates.study_id and estimates.area_id = rates.area_id
            and estimates.estimate_date = rates.estimate_date and rates.role = 'basis'
)

select
    study_id, area_id, estimate_date, boundaries_date, census_date as rests_on_census,
    max(special_census_date) as rests_on_special_census,
    {% for measure, column in bases.items() %}
    {{ popest.round_half_up("max(case when measure = '" ~ measure ~ "' then base end)") }}
        as {{ column }},
    {% endfor %}
    max(rests_on_rates) as rests_on_rates,
    max(previous_date) as previous_date,
    max(case when measure = 'population' then previous end) as previous_population
from measures
group by study_id, area_id, estimate_date, boundaries_date, census_date
