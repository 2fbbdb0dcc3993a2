{{ config(enabled=popest.is_declared('counts')) }}

select
    study_id,
    area_id,
    {% for measure in popest.measures() %}
    max(case when measure = '{{ measure }}' then adjusted end) as {{ measure }},
    {% endfor %}
    census_date,
    max(kind) as kind
from {{ ref('int_popest__census') }}
group by study_id, area_id, census_date
