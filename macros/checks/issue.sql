{#
    Text with SQL in braces: "{area_id} has {#population} people". A # formats a number. In prose its digits are
    grouped, and an area is marked for chk_popest__issues to name: any column that ends in area_id, or follows an @.
#}
{% macro sentence(template, is_prose=false) -%}
    concat(
    {%- for part in modules.re.split('[{}]', template) -%}
        {%- if loop.index is odd -%}'{{ part }}'
        {%- elif part.startswith('#') -%}coalesce({{ (popest.grouped_number if is_prose else popest.number_text)('(' ~ part[1:] ~ ')') }}, '(none)')
        {%- elif is_prose and modules.re.fullmatch('@.*|[a-z_.]*area_id', part) -%}chr(29), coalesce({{ part.lstrip('@') }}, '(blank)'), chr(29)
        {%- else -%}coalesce(cast({{ part }} as string), '(blank)')
        {%- endif -%}{{ ', ' if not loop.last }}
    {%- endfor -%})
{%- endmacro %}

{% macro number_text(value) -%}
    case when {{ value }} = floor({{ value }}) then cast(try_cast({{ value }} as bigint) as string) else cast(round({{ value }}, 2) as string) end
{%- endmacro %}

{#
    The select list of one kind of issue; the query after it finds the offending rows. `table`, `value`, `problem`
    and `remedy` are sentences, and the other arguments SQL. With `located`, the rows have source_file and source_line.
#}
{% macro issue(severity, check, problem, remedy, table=none, study='study_id', area='area_id', date=none, value=none, located=false) -%}
    {{ popest.sentence(severity) }} as severity,
    {{ popest.sentence(check) }} as check_name,
    cast({{ study or 'null' }} as string) as study_id,
    cast({{ area or 'null' }} as string) as area_id,
    cast({{ date or 'null' }} as date) as issue_date,
    cast({{ popest.sentence(table) if table else 'null' }} as string) as table_name,
    cast({{ 'source_file' if located else 'null' }} as string) as source_file,
    cast({{ 'source_line' if located else 'null' }} as bigint) as source_line,
    cast({{ popest.sentence(value) if value else 'null' }} as string) as value,
    {{ popest.sentence(problem, is_prose=true) }} as problem,
    {{ popest.sentence(remedy) }} as remedy
{%- endmacro %}

{# The first, or with 'max' the last, of a group's places in the input, as source_file and source_line. #}
{% macro location(pick='min', rows=none, prefix='source') -%}
    {%- set file, line = (rows ~ '.' if rows else '') ~ 'source_file', (rows ~ '.' if rows else '') ~ 'source_line' -%}
    {{ pick }}({{ file }}) as {{ prefix }}_file,
    {{ pick }}_by({{ line }}, {{ file }} || chr(31) || lpad(cast({{ line }} as string), 12, '0')) as {{ prefix }}_line
{%- endmacro %}
