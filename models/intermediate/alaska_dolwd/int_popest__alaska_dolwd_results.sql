{% set final = ref('int_popest__alaska_dolwd_3_final') %}
{% set total, by_facilities = "'population'", "'census plus change in facilities'" %}

with states as (
    select estimates.study_id, studies.area_id, estimates.estimate_date, sum(estimates.population) as value
    from {{ final }} as estimates
    inner join {{ ref('int_popest__checked_studies') }} as studies on estimates.study_id = studies.study_id
    where estimates.is_controlled and not estimates.is_overlay
    group by estimates.study_id, studies.area_id, estimates.estimate_date
),

special_areas as (
    select study_id, area_id, estimate_date, sum(value) as value
    from {{ ref('int_popest__alaska_dolwd_special_areas') }}
    group by study_id, area_id, estimate_date
)

{{ popest.steps([
    popest.step(ref('int_popest__alaska_dolwd_1_initial'), 1, 'initial, less military and group quarters', 'initial_estimate',
        "case when is_held then 'held: no applicants in the census year' else 'census ratio' end", total,
        warning="case when is_held then 'It had people but no applicants in the census year, so its count is held.' end"),
    popest.step(ref('int_popest__alaska_dolwd_2_controlled'), 2, 'controlled, less military and group quarters', measure=total),
    popest.step(final, 3, 'group quarters', 'group_quarters_population', by_facilities, "'group_quarters_population'",
        "'estimate'", warning='group_quarters_warning'),
    popest.step(final, 3, 'military', 'military_population', by_facilities, "'military_population'", "'estimate'",
        warning='military_warning'),
    popest.step(final, 3, 'final', 'population', "'plus military and group quarters'", total, "'estimate'"),
    popest.step('states', 4, 'state total', rule="'control plus military and group quarters'", measure=total, role="'control'"),
    popest.step('special_areas', 5, 'special area', rule="'sum of its parts'", measure=total, role="'estimate'"),
]) }}
