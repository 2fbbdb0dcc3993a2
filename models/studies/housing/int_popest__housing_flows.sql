{{ config(enabled=popest.reads('housing')) }}

with due as (
    select changes.*, studies.start_date
    from {{ ref('int_popest__housing_changes') }} as changes
    inner join {{ ref('int_popest__studies') }} as studies on changes.study_id = studies.study_id
    where changes.reason is null and changes.units != 0
),

-- Each run of days is cut to begin where earlier ones end, so that no day is replaced twice.
replaced as (
    select
        study_id, area_id, table_name, of_structure, replaced_until,
        greatest(replaced_after, max(replaced_until) over (
            partition by study_id, area_id, table_name, of_structure
            order by replaced_after, replaced_until rows between unbounded preceding and 1 preceding
        )) as replaced_after
    from {{ ref('int_popest__replaced_permits') }}
    where is_replaced
)

select
    study_id, area_id, units, first_day, last_day,
    start_date as counted_after, date '9999-12-31' as counted_until
from due
union all
select
    due.study_id, due.area_id, -due.units as units, due.first_day, due.last_day,
    greatest(due.start_date, replaced.replaced_after) as counted_after,
    replaced.replaced_until as counted_until
from due
inner join replaced
    on due.study_id = replaced.study_id and due.area_id = replaced.area_id
        and due.table_name = replaced.table_name
        and coalesce(due.structure, '') = replaced.of_structure
where due.kind = 'permit' and due.first_day <= replaced.replaced_until
    and due.last_day > replaced.replaced_after
union all
select
    study_id, area_id, change as units, first_day, last_day,
    first_day - 1 as counted_after, date '9999-12-31' as counted_until
from {{ ref('int_popest__stock_flows') }}
where measure = 'housing_units'
