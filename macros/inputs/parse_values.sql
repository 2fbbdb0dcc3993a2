{# Strict readings of text. Each gives null for what it cannot read for certain, and staging reports that cell. #}

{# A text as it is compared with popest's own words, which are plain letters. #}
{% macro folded(text) -%}
    lower({{ popest.trimmed(text) }})
{%- endmacro %}

{% macro is_missing(text) -%}
    ({{ text }} is null or {{ popest.folded(text) }} in ('{{ popest.missing_marks() | join("', '") }}'))
{%- endmacro %}

{# Names, ids and labels keep X, which may be somebody's code. #}
{% macro parse_text(text, required) -%}
    case when {{ popest.trimmed(text) }} not in {{ "('')" if required else "('', 'NA', 'N/A', '#N/A', '.', 'NULL')" }} then {{ popest.trimmed(text) }} end
{%- endmacro %}

{% macro parse_word(text) -%}
    {{ popest.replace_all(popest.lowered(popest.trimmed(text)), '[ -]+', '_') }}
{%- endmacro %}

{# 1.234 is a thousand and more in much of the world, so it is read only where `decimal_mark` or the type settles it. #}
{% macro parse_number(text, is_share) -%}
    {%- set mark = popest.setting('decimal_mark', none, '[.,]', '"." or ","') -%}
    {%- set point, groups = (',', '. ') if mark == ',' else ('.', ', ') -%}
    {%- set plain = popest.trimmed(text) -%}
    case
        when {{ popest.matches(text, '[0-9]+') }} then {{ popest.try_cast(text, 'double') }}
        when {{ popest.matches(plain, '[+-]?[0-9]+(?:[.][0-9]+)?[eE][+-]?[0-9]{1,2}') }} then {{ popest.try_cast(plain, 'double') }}
        {% if mark is none and not is_share -%}
        when {{ popest.matches(plain, '[+-]?[1-9][0-9]{0,2}[.][0-9]{3}') }} then null
        {% elif mark is none -%}
        when {{ plain }} like '%,%' then null
        {% endif -%}
        when {{ popest.matches(plain, '[+-]?(?:[0-9]*|[1-9][0-9]{0,2}(?:[' ~ groups ~ '][0-9]{3})+)(?:[' ~ point ~ '][0-9]+)?') }}
            then {{ popest.try_cast('replace(translate(' ~ plain ~ ", '" ~ groups ~ "', ''), ',', '.')", 'double') }}
        {%- if is_share %}
        when {{ popest.matches(plain, '[0-9]+(?:[' ~ point ~ '][0-9]+)? ?%') }}
            then {{ popest.try_cast('replace(translate(' ~ plain ~ ", '% ', ''), ',', '.')", 'double') }} / 100
        {%- endif %}
    end
{%- endmacro %}

{# A figure that may be negative, which accountants write as (120). #}
{% macro parse_change(text) -%}
    {{ popest.parse_number('case when ' ~ popest.is_bracketed(text) ~ " then '-' || translate(" ~ popest.trimmed(text) ~ ", '()', '') else "
        ~ text ~ ' end', false) }}
{%- endmacro %}

{% macro is_bracketed(text) -%}
    {{ popest.matches(popest.trimmed(text), '[(][0-9][0-9., ]*[)]') }}
{%- endmacro %}

{% macro parse_sex(text) -%}
    case
        when {{ popest.folded(text) }} in ('m', 'male', 'males', 'man', 'men') then 'male'
        when {{ popest.folded(text) }} in ('f', 'female', 'females', 'woman', 'women') then 'female'
    end
{%- endmacro %}

{% macro parse_age(text) -%}
    {%- set plain = popest.folded(text) -%}
    case
        when {{ popest.matches(plain, '(?:under|less than|<) ?[0-9]{1,2}(?: years?)?') }} then 0
        when {{ popest.matches(plain, '(?:ages? )?(?:1[0-2][0-9]|0?[0-9]{1,2})(?:[.]0+| ?[+]| ?(?:-|–|to) ?[0-9]{1,3})?(?: years?)?(?: (?:and|or|&) (?:over|older|up))?') }}
            then cast({{ popest.extracted(plain, '([0-9]+)') }} as int)
    end
{%- endmacro %}

{# The last age of a group that states one; 999 for an open group such as 85+. #}
{% macro highest_age(text) -%}
    case
        when {{ popest.matches('lower(' ~ text ~ ')', '.*(?:[+]|over|older|up).*') }} then 999
        when {{ popest.matches(popest.folded(text), '(?:under|less than|<).*') }}
            then {{ popest.try_cast(popest.extracted(text, '([0-9]+)'), 'int') }} - 1
        else {{ popest.try_cast(popest.extracted('lower(' ~ text ~ ')', '(?:-|–|to) ?([0-9]+)'), 'int') }}
    end
{%- endmacro %}

{% macro year_date() %}
    {{ return(popest.setting('year_date', none, '[01][0-9]-[0-3][0-9]', 'a month and day, such as "07-01"')) }}
{% endmacro %}

{#
    The dates in `texts` (source_file, raw), as `parsed`. For a/b/yyyy, `date_order` decides; failing that the file
    does, if its dates fit only one order; failing that the first of a month is read month first, marked `assumed`.
#}
{% macro parse_dates(texts) %}
    {%- set order = popest.setting('date_order', none, 'mdy|dmy', 'mdy or dmy') -%}
    {%- set year_date = popest.year_date() -%}
    {%- set months = ['january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october', 'november',
        'december'] -%}
    {%- set a_number, b_number = popest.try_cast('a', 'int'), popest.try_cast('b', 'int') -%}
    select
        source_file, raw,
        case
            when {{ popest.matches('plain', '[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}') }} then {{ popest.date_of('a', 'b', 'c') }}
            when is_numeric and (day_order = 'mdy' or a = b) then {{ popest.date_of('c', 'a', 'b') }}
            when is_numeric and day_order = 'dmy' then {{ popest.date_of('c', 'b', 'a') }}
            when is_numeric and day_order = 'assumed' then {{ popest.date_of('c', 'a', 'b') }}
            when {{ popest.matches('plain',
                '[a-z]+[.]?[ -][0-9]{1,2}(?:st|nd|rd|th)?,?[ -][0-9]{4}|[0-9]{1,2}(?:st|nd|rd|th)?[ -][a-z]+[.]?,?[ -][0-9]{4}') }}
                then {{ popest.date_of('b', 'month_number', 'a') }}
            when {{ popest.matches('plain', '[a-z]+[.]?,?[ -][0-9]{4}') }} then {{ popest.date_of('a', 'month_number', "'1'") }}
            when {{ popest.matches('plain', '(?:19|20)[0-9]{6}') }}
                then {{ popest.date_of('substr(plain, 1, 4)', 'substr(plain, 5, 2)', 'substr(plain, 7, 2)') }}
            when {{ popest.matches('plain', '[1-7][0-9]{4}(?:[.]0+)?') }} then date '1899-12-30' + cast(a as int)
            {% if year_date -%}
            when {{ popest.matches('plain', '[12][0-9]{3}(?:[.]0+)?') }} then {{ popest.try_cast("a || '-" ~ year_date ~ "'", 'date') }}
            {% endif -%}
        end as parsed,
        is_numeric and day_order = 'assumed' and a != b as assumed
    from (
        select
            *,
            {% if order -%}
            '{{ order }}' as day_order
            {%- else -%}
            case
                when bool_or(is_numeric and {{ a_number }} > 12) over (partition by source_file)
                    then case when not bool_or(is_numeric and {{ b_number }} > 12) over (partition by source_file) then 'dmy' end
                when bool_or(is_numeric and {{ b_number }} > 12) over (partition by source_file) then 'mdy'
                when not bool_or(is_numeric and ({{ b_number }} != 1 or plain like '%.%')) over (partition by source_file) then 'assumed'
            end as day_order
            {%- endif %}
        from (
            select
                *,
                {{ popest.is_numeric_date('plain') }} as is_numeric,
                {{ popest.extracted('plain', '([0-9]+)') }} as a,
                {{ popest.extracted('plain', '[0-9]+[^0-9]+([0-9]+)') }} as b,
                {{ popest.extracted('plain', '[0-9]+[^0-9]+[0-9]+[^0-9]+([0-9]+)') }} as c,
                case {{ popest.extracted('plain', '([a-z]{3,})') }}
                    {% for month in months %}when '{{ month }}' then '{{ loop.index }}' {% if month != 'may' %}when '{{ month[:3] }}' then '{{ loop.index }}' {% endif %}{% endfor %}
                    when 'sept' then '9'
                end as month_number
            from (
                select source_file, raw, {{ popest.without_midnight('raw') }} as plain
                from {{ texts }} as texts
            ) as trimmed
        ) as split_up
    ) as ordered
{% endmacro %}

{# Whether a text such as 3/4/2005 is a real day in at least one of its two orders. #}
{% macro is_numeric_date(text) -%}
    {%- set first, second = popest.extracted(text, '^([0-9]+)'), popest.extracted(text, '[-/.]([0-9]+)') -%}
    {%- set year = popest.extracted(text, '([0-9]{4})') -%}
    ({{ popest.matches(text, '[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{4}') }}
        and coalesce({{ popest.date_of(year, first, second) }}, {{ popest.date_of(year, second, first) }}) is not null)
{%- endmacro %}

{# The date whose parts are these texts, or null if there is no such day. #}
{% macro date_of(year, month, day) -%}
    {{ popest.try_cast([year, month, day] | join(" || '-' || "), 'date') }}
{%- endmacro %}

{% macro without_midnight(text) -%}
    {{ popest.replace_all(popest.folded(text), '[ t](?:0?0:00(?::00(?:[.]0+)?)?(?:z|[+]00(?::00)?)?|12:00(?::00)? am)$', '') }}
{%- endmacro %}
