{% set key = ['study_id', 'area_id', 'estimate_date'] %}

with studies as (
    {{ popest.studies_of('alaska_dolwd') }}
),

areas as (
    {{ popest.own_rows('int_popest__alaska_dolwd_applicants') }}
),

changes as (
    {{ popest.facility_change('(select distinct study_id, start_date, estimate_date from areas)') }}
)

select
    {% for kind in ['group_quarters', 'military'] %}
    greatest(areas.{{ kind }}_population + coalesce({{ kind }}.change, 0), 0) as {{ kind }}_population,
    {{ popest.facility_warning('areas.' ~ kind ~ '_population', kind ~ '.change', kind ~ '.left_out') }} as {{ kind }}_warning,
    {% endfor %}
    {{ popest.listed(key, 'areas') }}areas.is_overlay
from areas
{% for kind in ['group_quarters', 'military'] %}
left join changes as {{ kind }} on {{ popest.same(key, 'areas', kind) }} and {{ kind }}.kind = '{{ kind }}'
{% endfor %}
