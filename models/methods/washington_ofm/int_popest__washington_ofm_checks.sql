{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}

select * from {{ ref('int_popest__washington_ofm_census_checks') }}
union all
select * from {{ ref('int_popest__washington_ofm_city_checks') }}
