{#
    Text with SQL in braces: "{area_id} has {#population} people". A # formats a number. In prose its digits are
    grouped, and an area is marked for chk_popest__issues to name: any column that ends in area_id, or follows an @.
#}
{% macro sentence(template, is_prose=false) -%}
    {%- if '{' not in template -%}'{{ template }}'{%- else -%}
    concat(
    {%- for part in modules.re.split('[{}]', template) -%}
        {%- if loop.index is odd -%}'{{ part }}'
        {%- elif part.startswith('#') -%}coalesce({{ (popest.grouped_number if is_prose else popest.number_text)('(' ~ part[1:] ~ ')') }}, '(none)')
        {%- elif is_prose and modules.re.fullmatch('@.*|[a-z_.]*area_id', part) -%}chr(29), coalesce({{ part.lstrip('@') }}, '(blank)'), chr(29)
        {%- else -%}coalesce({{ popest.as_text(part) }}, '(blank)')
        {%- endif -%}{{ ', ' if not loop.last }}
    {%- endfor -%})
    {%- endif -%}
{%- endmacro %}

{% macro number_text(value, digits=2) -%}
    case
        when {{ value }} = floor({{ value }}) and abs({{ value }}) < 1e18 then {{ popest.as_text('cast(' ~ value ~ ' as bigint)') }}
        else {{ popest.rounded_text(value, digits) }}
    end
{%- endmacro %}

{#
    The select list of one sort of issue; the query after it finds the offending rows. `table`, `value`, `problem`,
    `remedy`, `severity`, `kind` and `cause` are sentences, and the other arguments SQL. With `located`, the rows have source_file
    and source_line.

    Its `severity` is error, question, finding or info: docs/reference/checks.md says what each means. The problem of a question says
    what is done if it is accepted. `kind` says how it stands to other issues, and the file readers use the same words:

    fault      stands by itself
    unread     something could not be read or placed, which hides what may only follow from that
    gap        something is missing. It may follow from an unread row of a related table, and like ones are counted together
    unused     something is given and not used. Like ones are counted together
    mismatch   figures disagree, which may follow from an unread row of a related table
    shortfall  a table's own rows do not add up, which may follow from an unread row of that table
    dangling   a name refers to nothing, which may follow from an unread file
    symptom    a result is spoilt, which any other error of its study would explain
    inferred   how something was read, which input_usage repeats
    not_read   a file or sheet is left out, which input_usage lists

    Issues of one check and table are counted together only if they have the same `cause`, and a review may name the cause in place of
    the check. Four causes do more: a file's lines are one issue for each `label`, or for each `setting` that they need; a gap of the
    `whole_study` may follow from an unread row of any area; and a finding of a `figure` needs no remedy in an agency's series.
#}
{% macro issue(severity, check, problem, remedy, table=none, study='study_id', area='area_id', date=none, value=none, located=false,
    kind='fault', cause='') -%}
    {%- set text = dbt.type_string() -%}
    {{ popest.sentence(severity) }} as severity,
    {{ popest.sentence(check) }} as check_name,
    cast({{ study or 'null' }} as {{ text }}) as study_id,
    cast({{ area or 'null' }} as {{ text }}) as area_id,
    cast({{ date or 'null' }} as date) as issue_date,
    cast({{ popest.sentence(table) if table else 'null' }} as {{ text }}) as table_name,
    cast({{ 'source_file' if located else 'null' }} as {{ text }}) as source_file,
    cast({{ 'source_line' if located else 'null' }} as bigint) as source_line,
    cast({{ popest.sentence(value) if value else 'null' }} as {{ text }}) as value,
    {{ popest.sentence(problem, is_prose=true) }} as problem,
    {{ popest.sentence(remedy) }} as remedy,
    {{ popest.sentence(kind) }} as issue_kind,
    {{ popest.sentence(cause) }} as cause
{%- endmacro %}

{# The first, or with 'max' the last, of a group's places in the input, as source_file and source_line. #}
{% macro location(pick='min', rows=none, prefix='source') -%}
    {%- set file, line = (rows ~ '.' if rows else '') ~ 'source_file', (rows ~ '.' if rows else '') ~ 'source_line' -%}
    {{ pick }}({{ file }}) as {{ prefix }}_file,
    {{ (popest.min_by if pick == 'min' else popest.max_by)(line, file) }} as {{ prefix }}_line
{%- endmacro %}
