{{ config(enabled=popest.is_given('race_shares')) }}

with races as (
    select
        study_id, area_id, estimate_date, sex, age, race,
        {% for tabulation in ['alone', 'in_combination', 'bridged'] %}
        sum(case when tabulation = '{{ tabulation }}' then population end) as {{ tabulation }},
        {% endfor %}
        sum(sum(case when is_multiracial then population else 0 end)) over (
            partition by study_id, area_id, estimate_date, sex, age
        ) as multiracial
    from {{ ref('popest', 'population_by_race') }}
    group by study_id, area_id, estimate_date, sex, age, race
)

select *
from races
where in_combination not between alone and alone + multiracial
    or bridged not between alone and in_combination
