{{ config(enabled=popest.is_declared('follows_housing')) }}

select * from {{ ref('int_popest__housing_special_checks') }}
union all
select * from {{ ref('int_popest__housing_late_checks') }}
