{{ config(enabled=popest.runs('components'), tags='components') }}

-- Step 4. Each year with what the earlier controls added. The shared benching applies its own.
with years as (
    select
        years.*,
        coalesce(lag(controls.added) over history, 0) as controlled,
        years.base - coalesce(lag(years.base) over history, years.base) as correction,
        row_number() over history = 1 as is_first
    from {{ ref('int_popest__components_2_uncontrolled') }} as years
    left join {{ ref('int_popest__components_3_controls') }} as controls
        on years.study_id = controls.study_id and years.area_id = controls.area_id
            and years.estimate_date = controls.estimate_date
    where years.year_number is not null
    window history as (partition by years.study_id, years.area_id order by years.estimate_date)
)

select
    study_id, area_id, estimate_date, year_number, is_first, base, correction, controlled, births,
    deaths, domestic_migration, international_migration, net_migration, residual, change,
    value + sum(controlled) over (partition by study_id, area_id order by estimate_date) as value
from years
