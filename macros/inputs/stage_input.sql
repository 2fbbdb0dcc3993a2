{% macro stage_input(table) %}
    {{ popest.parse_rows(popest.raw_input(table), popest.input_tables()[table].columns) }}
{% endmacro %}

{#
    Types the `columns` of a raw_input(). No row is dropped: a cell that cannot be read becomes null and is listed
    in the row's `problems`, as column, type and text. So is one of the readings().
    Words and dates are read once for each distinct text.
#}
{% macro parse_rows(raw, columns, carry=[], keep_raw=false) %}
    {% set choices = popest.choices() %}
    {% set selected, problems, numbers, joins = [], [], [], [] %}
    {% set limits = {
        'count': '{0} >= 0 and {0} = floor({0})', 'amount': '{0} >= 0', 'change': '{0} = floor({0})', 'signed': '{0} is not null',
        'share': '{0} between 0 and 1', 'size': '({0} = 0 or {0} between 1 and 30)'} %}
    {% set sql_types = dict(dict.fromkeys(limits, 'double'), date='date', age='int') %}

    {% set has_periods = 'period_start' in columns %}
    {% set of_period = {'period_start': 'change_date_lookup.opens', 'record_id': 'change_date_lookup.time_of_day'}
        if has_periods and raw.types.get('change_date', 'date') != 'date' else {} %}

    {% for name, declared in columns.items() %}
        {% set type, required = declared.rstrip('!'), declared.endswith('!') %}
        {% set stored = raw.types.get(name) %}
        {% set text = popest.as_text('raw.' ~ name) %}
        {% set cell = namespace(value='cast(null as ' ~ popest.type_of(sql_types.get(type, 'string')) ~ ')', bad='true' if required else none) %}

        {% if stored is none %}
            {# An absent column stays null. #}
        {% elif type == 'text' %}
            {% set cell.value = popest.parse_text(text, required and name != 'study_id') %}
            {% set cell.bad = cell.value ~ ' is null' if required else none %}
        {% elif type == 'date' and stored == 'date' %}
            {% set cell.value = 'raw.' ~ name %}
            {% set cell.bad = cell.value ~ ' is null' if required else none %}
        {% elif sql_types.get(type) == 'double' %}
            {% set is_typed = modules.re.match('u?(tiny|small|big|huge)?int|double|float|decimal', stored) %}
            {% set cell.value = 'raw.' ~ name ~ '_number' %}
            {% set fits = (limits[type] ~ ' and abs({0}) <= 2e9').format(cell.value) %}
            {% if is_typed %}
                {% do numbers.append(popest.as_double(name) ~ ' as ' ~ name ~ '_number') %}
            {% elif type in ('change', 'signed') %}
                {% do numbers.append(popest.parse_change(popest.as_text(name)) ~ ' as ' ~ name ~ '_number') %}
                {% do problems.append([popest.is_bracketed(text) ~ ' and ' ~ fits, name, "'~bracketed'", text]) %}
            {% else %}
                {% do numbers.append(popest.parse_number(popest.as_text(name), type in ('share', 'size')) ~ ' as ' ~ name ~ '_number') %}
            {% endif %}
            {% set cell.bad = 'case when ' ~ fits ~ ' then false else ' ~ ('true' if required else 'not ' ~ popest.is_missing(text))
                ~ ' end' %}
            {% set cell.value = 'case when ' ~ fits ~ ' then ' ~ cell.value ~ ' end' %}
        {% else %}
            {% set by_file = type == 'date' %}
            {#- A date is read by its file's others, and a name among its study's areas. #}
            {% set scope = 'source_file' if by_file else 'study_id' if type == 'area' else none %}
            {% set scope_text = 'coalesce(' ~ popest.trimmed(popest.as_text('raw.' ~ scope)) ~ ", '')" if scope else none %}
            {% set texts = '(select distinct ' ~ (scope_text ~ ' as ' ~ scope ~ ', ' if scope else '')
                ~ popest.as_text(name) ~ ' as raw from ' ~ raw.relation ~ ' as raw)' %}
            {% set lookup = name ~ '_lookup' %}
            {% set join %}
                left join (
                    select *, parsed is null and not ({{ popest.is_missing('raw') }}
                        {%- if type in ('sex', 'age', 'label', 'word') %} or {{ popest.means_all('raw', type) }}{% endif %}) as is_bad
                    from ({{ popest.parse_periods(texts, name == 'change_date') if by_file and has_periods
                        else popest.parse_distinct(texts, type, required, choices) }}) as parsed_texts
                ) as {{ lookup }}
                    on {{ text }} = {{ lookup }}.raw
                    {%- if scope %} and {{ scope_text }} = {{ lookup }}.{{ scope }}{% endif %}
            {% endset %}
            {% do joins.append(join) %}
            {% set cell.value = lookup ~ '.parsed' %}
            {% set cell.bad = cell.value ~ ' is null' if required else lookup ~ '.is_bad' %}
            {% if by_file %}
                {% do problems.append([lookup ~ '.reading is not null', name, "'~' || " ~ lookup ~ '.reading', text]) %}
            {% elif type == 'area' %}
                {% do problems.append([lookup ~ '.reading is not null', name, "'~' || " ~ lookup ~ '.reading',
                    'split_part(' ~ text ~ ', chr(28), 1) || chr(28) || ' ~ cell.value]) %}
            {% endif %}
        {% endif %}

        {% if name in of_period %}
            {% set cell.value = ("nullif(concat({}, {}), '')" if type == 'text' else 'coalesce({}, {})').format(cell.value, of_period[name]) %}
        {% endif %}
        {% set default = choices.get(type, {}).get('default') %}
        {% do selected.append(('coalesce(' ~ cell.value ~ ", '" ~ default ~ "')" if default else cell.value) ~ ' as ' ~ name) %}
        {% if keep_raw %}{% do selected.append(text ~ ' as raw_' ~ name) %}{% endif %}
        {% if type == 'age' and not keep_raw %}{% do selected.append(popest.highest_age(text) ~ ' as highest_age') %}{% endif %}
        {% if cell.bad %}{% do problems.append([cell.bad, name, "'" ~ type ~ "'", text]) %}{% endif %}
    {% endfor %}

    select
        {{ popest.listed(carry, 'raw') }}{{ selected | join(',\n        ') }},
        cast(raw.source_file as {{ dbt.type_string() }}) as source_file,
        cast(raw.source_line as bigint) as source_line,
        cast(raw.source_series as {{ dbt.type_string() }}) as source_series,
        case when ({{ problems | map('first') | join(') or (') or 'false' }}) then concat_ws(
            chr(30), cast(null as {{ dbt.type_string() }}){% for condition, name, type, text in problems %},
            case when {{ condition }} then concat_ws(chr(31), '{{ name }}', {{ type }}, translate({{ text }}, chr(30) || chr(31), '  ')) end
            {%- endfor %}
        ) end as problems
    from (
        select *{% for number in numbers %}, {{ number }}{% endfor %}
        from {{ raw.relation }} as supplied
    ) as raw
    {{ joins | join }}
{% endmacro %}

{% macro means_all(text, type) -%}
    {{ popest.folded(text) }} in ({{ popest.literals(popest.total_words(type != 'word')) }})
{%- endmacro %}

{% macro parse_distinct(texts, type, required, choices) %}
    {% if type == 'date' %}
        {{ popest.parse_dates(texts) }}
    {% elif type == 'area' %}
        {{ popest.parse_areas(texts) }}
    {% else %}
        select
            raw,
            {% if type == 'sex' %}{{ popest.parse_sex('raw') }}
            {% elif type == 'age' %}{{ popest.parse_age('raw') }}
            {% elif type in choices %}
            case when {{ popest.parse_word('raw') }} in ('{{ choices[type].words | join("', '") }}') then {{ popest.parse_word('raw') }} end
            {% else %}
            case when not {{ popest.means_all('raw', type) }} then
                {{ popest.parse_word(popest.parse_text('raw', required)) if type == 'word' else popest.lowered(popest.parse_text('raw', required)) }}
            end
            {% endif %} as parsed
        from {{ texts }} as texts
    {% endif %}
{% endmacro %}
