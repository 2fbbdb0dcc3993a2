{{ config(enabled=popest.has_input(), schema='popest_checks') }}

{{ popest.from_methods('checks') }}
union all
{{ popest.from_methods('result_checks') }}
union all
{{ popest.from_methods('cell_checks') }}
