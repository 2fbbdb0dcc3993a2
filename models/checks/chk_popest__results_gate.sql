{#- Every mart waits for this model, and it for every calculation, so a failure anywhere leaves the marts as they were. #}
{% for model in ['chk_popest__results', 'int_popest__method_cells', 'int_popest__alaska_dolwd_race_combined'] %}
-- depends_on: {{ ref(model) }}
{% endfor %}
{{ popest.gate(ref('popest', 'input_issues'), show_warnings=true) }}

select * from {{ ref('int_popest__checked_studies') }}
