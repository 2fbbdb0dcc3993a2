{{ config(post_hook="{{ popest.append_issues(ref('popest', 'input_issues'), this) }}") }}
{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}
{% set size_range = popest.number_setting('warn_household_size_below', 1) ~ ' and ' ~ popest.number_setting('warn_household_size_above',
    6) %}

with leaves as (
    select study_id, area_id from {{ ref('int_popest__areas') }}
    where is_leaf
),

method_warnings as (
    select study_id, area_id, measure, step, warning, min(estimate_date) as estimate_date, count(*) as dates
    from {{ ref('int_popest__method_results') }}
    where warning is not null
    group by study_id, area_id, measure, step, warning
),

moves as (
    select
        study_id, control_id as area_id, estimate_date, measure,
        sum(unbenched) as before_control, sum(value) as after_control
    from {{ ref('int_popest__benched') }}
    where control_id is not null
    group by study_id, control_id, estimate_date, measure
),

controls as (
    select * from {{ ref('int_popest__supplied_controls') }}
    where is_applied or is_used_by_method and measure = 'population'
),

control_dates as (
    select
        totals.study_id, totals.area_id, totals.measure, totals.estimate_date,
        controls.value is not null or totals.estimate_date in (studies.start_date, studies.end_date)
        and (studies.closure is not null or totals.estimate_date = studies.start_date and studies.method != 'bench') as is_covered
    from {{ ref('int_popest__totals') }} as totals
    inner join {{ ref('int_popest__checked_studies') }} as studies on totals.study_id = studies.study_id
    left join controls on {{ popest.same(['study_id', 'area_id', 'measure', 'estimate_date'], 'totals', 'controls') }}
    where studies.method = 'alaska_dolwd' and totals.area_id = studies.area_id and totals.measure = 'population'
        or exists (
            select 1 from controls as any_date
            where {{ popest.same(['study_id', 'area_id', 'measure'], 'totals', 'any_date') }}
        )
),

unapplied as (
    select controls.*
    from controls
    left join {{ ref('int_popest__totals') }} as totals
        on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'controls', 'totals') }}
    where totals.study_id is null
),

housing as (
    select
        {% for measure in ['household_population', 'occupied_units', 'housing_units'] %}
        {{ popest.measure_of(measure, 'totals.rounded', 'totals.measure') }} as {{ measure }},
        {% endfor %}
        totals.study_id, totals.area_id, totals.estimate_date
    from {{ ref('int_popest__totals') }} as totals
    inner join leaves on totals.study_id = leaves.study_id and totals.area_id = leaves.area_id
    group by totals.study_id, totals.area_id, totals.estimate_date
),

alaska_cells as (
    select cells.*, labels.cell
    from {{ ref('int_popest__alaska_dolwd_cells') }} as cells
    inner join {{ ref('int_popest__cells') }} as labels on cells.cell_id = labels.cell_id
),

issues as (
    select {{ popest.issue('error', 'missing_indicator',
        '{area_id} has no {indicator} for the cell {cell} in {year(estimate_date)}, for {estimate_date}.',
        'Add the row. If the figure is truly none, give 0.', 'indicators', date='estimate_date') }}
    from alaska_cells
    where applicants is null
    union all
    select distinct {{ popest.issue('error', 'uncarried_control', '{area_id} has people on {estimate_date}, but none in any cell.',
        'Correct its indicator by age and sex.', 'indicators', date='estimate_date') }}
    from alaska_cells
    where applicants is not null and rounded is null
    union all
    select distinct {{ popest.issue('error', 'uncarried_control', '{area_id} has people on {estimate_date}, but none of any race.',
        'Correct its figures by race.', 'race_estimates', date='estimate_date') }}
    from {{ ref('int_popest__alaska_dolwd_race_alone') }}
    where rounded is null
    union all
    select {{ popest.issue('error', 'uncarried_control',
        'The cell {cell} has {#rounded} people on {estimate_date}, but no area under {area_id} has any at a census.',
        'Correct the counts, or merge the group with another.', 'census_characteristics', date='estimate_date') }}
    from (
        select commonwealth.*, labels.cell
        from {{ ref('int_popest__puerto_rico_commonwealth') }} as commonwealth
        inner join {{ ref('int_popest__cells') }} as labels on commonwealth.cell_id = labels.cell_id
        left join {{ ref('int_popest__puerto_rico_cells') }} as cells
            on {{ popest.same(['study_id', 'estimate_date', 'cell_id'], 'commonwealth', 'cells') }}
        where cells.cell_id is null and commonwealth.rounded > 0
    ) as uncarried
    union all
    select distinct {{ popest.issue('error', 'uncarried_control', '{area_id} has {measure} on {estimate_date}, but none in any cell.',
        'Correct the control, or its characteristics.', 'control_totals', date='estimate_date') }}
    from {{ ref('int_popest__census_bureau_top_margin') }}
    where rounded is null
    union all
    select distinct {{ popest.issue('warning', 'held_cell',
        'The cell {cell} of {area_id} had people but no applicants in the census year, so its count is held.',
        'Check the indicator, or use wider age groups.', 'indicators') }}
    from alaska_cells
    where rule like 'held%'
    union all
    select distinct {{ popest.issue('warning', 'borrowed_races',
        'The Bureau has nobody in an age and sex of {area_id} on {estimate_date}, so it takes the races of the whole area.',
        'Use wider age groups if that will not do.', 'race_estimates', date='estimate_date') }}
    from {{ ref('int_popest__alaska_dolwd_race_alone') }}
    where is_borrowed and total > 0
    union all
    select {{ popest.issue('warning', 'special_treatment',
        '{area_id}, {measure}, step "{step}", on {dates} date(s) from {estimate_date}: {warning}',
        'See estimate_steps, and check the inputs of the area.', date='estimate_date') }}
    from method_warnings
    union all
    select {{ popest.issue('warning', 'large_closure_error',
        'The postcensal {measure} of {area_id} is {#postcensal}, {#percent_error}% from the count of {#census} on {census_date}.',
        'Check that both are on the same boundaries.', 'postcensal_estimates', date='census_date') }}
    from {{ ref('int_popest__closure_errors') }}
    where abs(error) > greatest({{ smallest }}, census * {{ popest.number_setting('warn_closure_error_percent', 10) }} / 100)
    union all
    select {{ popest.issue('warning', 'large_control_move',
        'The control of {area_id} on {estimate_date} moves its {measure} from {#before_control} to {#after_control}.',
        'Check that the control covers the same areas and date.', 'control_totals', date='estimate_date') }}
    from (
        select * from moves
        union all
        select
            leaves.study_id, studies.area_id, leaves.estimate_date, 'population less military and group quarters',
            sum(leaves.initial_estimate), sum(controlled.value)
        from {{ ref('int_popest__alaska_dolwd_1_initial') }} as leaves
        inner join {{ ref('int_popest__alaska_dolwd_2_controlled') }} as controlled
            on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'leaves', 'controlled') }}
        inner join {{ ref('int_popest__checked_studies') }} as studies on leaves.study_id = studies.study_id
        where not leaves.is_overlay
        group by leaves.study_id, studies.area_id, leaves.estimate_date
    ) as every_move
    where abs(after_control - before_control)
        > greatest({{ smallest }}, before_control * {{ popest.number_setting('warn_control_move_percent', 5) }} / 100)
    union all
    select {{ popest.issue('warning', 'partly_controlled',
        'The {measure} of {area_id} has no control on {dates} date(s), the first being {estimate_date}.',
        'Add them, or expect a step in the series.', 'control_totals', date='estimate_date') }}
    from (
        select study_id, area_id, measure, count(*) as dates, min(estimate_date) as estimate_date
        from control_dates
        where not is_covered
        group by study_id, area_id, measure
    ) as uncontrolled
    union all
    select distinct {{ popest.issue('warning', 'unused_control',
        'No estimate is made for {estimate_date}, so this control of {area_id} is not used.',
        'Correct its date if it is meant for one of the estimate dates.', 'control_totals', date='estimate_date', located=true) }}
    from unapplied
    union all
    select {{ popest.issue('warning', 'occupied_above_housing',
        '{area_id} has {#occupied_units} occupied units of {#housing_units} on {estimate_date}.',
        'Check both series.', date='estimate_date') }}
    from housing
    where occupied_units > housing_units
    union all
    select {{ popest.issue('warning', 'household_size',
        '{area_id} has {#household_population} people in {#occupied_units} households on {estimate_date}.',
        'Check both figures.', date='estimate_date') }}
    from housing
    where household_population / nullif(occupied_units, 0) not between {{ size_range }}
)

{{ popest.with_reviews('issues') }}
