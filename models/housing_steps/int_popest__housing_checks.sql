{{ config(enabled=popest.is_declared('follows_housing')) }}

select * from {{ ref('int_popest__housing_start_checks') }}
union all
select * from {{ ref('int_popest__housing_base_checks') }}
union all
select * from {{ ref('int_popest__housing_census_checks') }}
union all
select * from {{ ref('int_popest__housing_annexation_checks') }}
union all
select * from {{ ref('int_popest__housing_stock_checks') }}
