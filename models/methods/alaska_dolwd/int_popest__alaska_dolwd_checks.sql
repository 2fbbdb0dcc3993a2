{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

select * from {{ ref('int_popest__alaska_dolwd_indicator_checks') }}
union all
select * from {{ ref('int_popest__alaska_dolwd_census_checks') }}
union all
select * from {{ ref('int_popest__alaska_dolwd_race_checks') }}
