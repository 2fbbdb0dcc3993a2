with commonwealth as (
    select study_id, area_id, estimate_date, sum(closed) as value
    from {{ ref('int_popest__puerto_rico_commonwealth') }}
    group by study_id, area_id, estimate_date
),

postcensal as (
    select
        study_id, area_id, estimate_date,
        sum(case share when 0 then opening_postcensal when 1 then closing_postcensal else postcensal end) as postcensal,
        'sum of cells' as rule, 'population' as measure
    from ({{ popest.cell_series('puerto_rico', 'dates.is_top', ['population']) }}) as series
    group by study_id, area_id, estimate_date
),

municipios as (
    select
        study_id, area_id, estimate_date, sum(on_line) as on_line, sum(rounded) as whole,
        case when count(unrounded) = count(*) then sum(unrounded) end as value
    from {{ ref('int_popest__puerto_rico_cells') }}
    group by study_id, area_id, estimate_date
)

{{ popest.steps([
    popest.postcensal_step('postcensal'),
    popest.step('commonwealth', 2, 'closed by age and sex', rule="'sum of cells'", measure="'population'"),
    popest.step('municipios', 3, 'straight line by age and sex', value='on_line', rule="'sum of cells'", measure="'population'"),
    popest.step('municipios', 4, 'controlled by age and sex', rule="'sum of cells'", measure="'population'",
        role="'estimate'", whole='whole'),
]) }}
