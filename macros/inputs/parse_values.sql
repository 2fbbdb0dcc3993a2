{# Strict readings of text. Each gives null for what it cannot read for certain, and staging reports that cell. #}

{# A text as it is compared with popest's own words, which are plain letters. #}
{% macro folded(text) -%}
    lower({{ popest.trimmed(text) }})
{%- endmacro %}

{% macro is_missing(text) -%}
    ({{ text }} is null or {{ popest.folded(text) }} in ('{{ popest.missing_marks() | join("', '") }}'))
{%- endmacro %}

{% macro is_total(text) -%}
    {{ popest.matches(popest.folded(text), popest.total_pattern()) }}
{%- endmacro %}

{# Names, ids and labels keep X, which may be somebody's code. #}
{% macro parse_text(text, required) -%}
    case when {{ popest.trimmed(text) }} not in {{ "('')" if required else "('', 'NA', 'N/A', '#N/A', '.', 'NULL')" }} then {{ popest.trimmed(text) }} end
{%- endmacro %}

{% macro parse_word(text) -%}
    {{ popest.replace_all(popest.lowered(popest.trimmed(text)), '[ -]+', '_') }}
{%- endmacro %}

{% macro decimal_mark() %}
    {{ return(popest.setting('decimal_mark', none, '[.,]', '"." or ","')) }}
{% endmacro %}

{#
    1.234 is a thousand and more in much of the world, so it is read only where `decimal_mark` or the type settles it.
    A file's reader may add an exponent after the character 28, for figures in thousands. The readers seek sums by this too.
#}
{% macro parse_number(text, is_share) -%}
    {%- set mark = popest.decimal_mark() -%}
    {%- set point, groups = (',', '. ') if mark == ',' else ('.', ', ') -%}
    {%- set plain = popest.trimmed('split_part(' ~ text ~ ', chr(28), 1)') -%}
    case
        when {{ popest.matches(text, '[0-9]+') }} then {{ popest.try_cast(text, 'double') }}
        when {{ popest.matches(plain, '[+-]?[0-9]+(?:[.][0-9]+)?[eE][+-]?[0-9]{1,2}') }} then {{ popest.try_cast(plain, 'double') }}
        {% if mark is none and not is_share -%}
        when {{ popest.matches(plain, '[+-]?[1-9][0-9]{0,2}[.][0-9]{3}') }} then null
        {% elif mark is none -%}
        when {{ plain }} like '%,%' then null
        {% endif -%}
        when {{ popest.matches(plain, '[+-]?(?:[0-9]*|[1-9][0-9]{0,2}(?:[' ~ groups ~ '][0-9]{3})+)(?:[' ~ point ~ '][0-9]+)?') }}
            then {{ popest.try_cast('replace(translate(' ~ plain ~ ", '" ~ groups ~ "', ''), ',', '.') || split_part(" ~ text ~ ', chr(28), 2)', 'double') }}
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
