{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

select * from {{ ref('int_popest__arizona_oeo_special_checks') }}
union all
select * from {{ ref('int_popest__arizona_oeo_late_checks') }}
