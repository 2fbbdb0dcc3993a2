{% macro year_date() %}
    {{ return(popest.setting('year_date', none, '[01][0-9]-[0-3][0-9]', 'a month and day, such as "07-01"')) }}
{% endmacro %}

{#
    The dates in `texts` (source_file, raw), as `parsed`. For a/b/yyyy, `date_order` decides; failing that the file
    does, if its dates fit only one order; failing that the first of a month is read month first. `reading` says what was
    assumed. A file's reader may add its own year_date and period_anchor to a text, each after the character 28.

    With `has_periods` a time of day is left off, and a month, quarter or year also gives its `months` and the day that it `opens`.
#}
{% macro parse_dates(texts, has_periods=false) %}
    {%- set order = popest.setting('date_order', none, 'mdy|dmy', 'mdy or dmy') -%}
    {%- set year_date, forms = popest.year_date(), popest.date_forms() -%}
    {%- set anchor = popest.setting('period_anchor', none, 'start|end', 'start or end') -%}
    {%- set quarter = 'make_date(cast(year_text as int), 3 * cast(' ~ popest.extracted('plain', 'q([1-4])') ~ ' as int) - 2, 1)' -%}
    {%- set months = ['january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october', 'november',
        'december'] -%}
    {%- set bare_year, text = '[12][0-9]{3}(?:[.]0+)?', popest.without_midnight('split_part(raw, chr(28), 1)') -%}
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
            when {{ popest.matches('plain', bare_year ~ '|' ~ forms.middle) }}
                then {{ popest.try_cast("a || '-' || day_of_year", 'date') }}
            when {{ popest.matches('plain', '[a-z]+[.]?,?[ -][0-9]{4}') }} then {{ popest.date_of('a', 'month_number', "'1'") }}
            when {{ popest.matches('plain', '(?:19|20)[0-9]{6}') }}
                then {{ popest.date_of('substr(plain, 1, 4)', 'substr(plain, 5, 2)', 'substr(plain, 7, 2)') }}
            when {{ popest.matches('plain', '[1-7][0-9]{4}(?:[.]' ~ ('[0-9]' if has_periods else '0') ~ '+)?') }} then date '1899-12-30' + cast(a as int)
            when is_quarter and anchor = 'end' then cast({{ quarter }} + interval '3' month as date) - 1
            when is_quarter then {{ quarter }}
            when is_month and (has_months or not is_split)
                then {{ popest.date_of('year_text', 'case when a = year_text then b else a end', "'1'") }}
            when is_split and (has_splits or not is_month) then {{ popest.try_cast(
                popest.as_text("cast(a as int) + case anchor when 'start' then 0 when 'end' then 1 end") ~ " || '-' || day_of_year", 'date') }}
        end as parsed,
        case
            when is_numeric and day_order = 'assumed' and a != b then 'month_first'
            when is_quarter and anchor is null and {{ not has_periods }} then 'quarter_start'
        end as reading
        {%- if has_periods %},
        case
            when is_quarter then 3
            when is_month and (has_months or not is_split) or month_number is not null and b = '' then 1
            when is_split or {{ popest.matches('plain', bare_year ~ '|' ~ forms.fiscal) }} then 12
        end as months,
        case
            when is_quarter then {{ quarter }}
            when is_month and (has_months or not is_split)
                then {{ popest.date_of('year_text', 'case when a = year_text then b else a end', "'1'") }}
            when is_split and (has_splits or not is_month) then {{ popest.year_opens('cast(a as int)') }}
            when {{ popest.matches('plain', forms.fiscal) }} then {{ popest.year_opens('cast(a as int) - 1') }}
            when not {{ popest.matches('plain', bare_year) }} then {{ popest.date_of('a', 'month_number', "'1'") }}
            -- A year is the calendar's, unless its own description says on which day it starts or ends.
            when split_part(raw, chr(28), 2) = '' or split_part(raw, chr(28), 3) = '' then {{ popest.date_of('a', "'1'", "'1'") }}
            else {{ popest.year_opens("cast(a as int) - cast(anchor = 'end' and day_of_year != '01-01' as int)") }}
        end as opens
        {%- endif %}
    from (
        select
            *,
            -- 2006-07 is a month or a split year, as the file's other dates are.
            bool_or(is_month and not is_split) over (partition by source_file) as has_months,
            sum(cast(is_split as int)) over (partition by source_file) > 1 as has_splits,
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
                {{ popest.matches('plain', forms.quarter) }} as is_quarter,
                {{ popest.matches('plain', forms.month) }} as is_month,
                {{ popest.matches('plain', forms.split) }} as is_split,
                {{ popest.extracted('plain', '([0-9]{4})') }} as year_text,
                {{ popest.extracted('plain', '([0-9]+)') }} as a,
                {{ popest.extracted('plain', '[0-9]+[^0-9]+([0-9]+)') }} as b,
                {{ popest.extracted('plain', '[0-9]+[^0-9]+[0-9]+[^0-9]+([0-9]+)') }} as c,
                case {{ popest.extracted('plain', '([a-z]{3,})') }}
                    {% for month in months %}when '{{ month }}' then '{{ loop.index }}' {% if month != 'may' %}when '{{ month[:3] }}' then '{{ loop.index }}' {% endif %}{% endfor %}
                    when 'sept' then '9'
                end as month_number
            from (
                select
                    source_file, raw, {{ popest.replace_all(text, popest.time_pattern(), '') if has_periods else text }} as plain,
                    coalesce(nullif(split_part(raw, chr(28), 2), ''), nullif('{{ year_date or "" }}', '')) as day_of_year,
                    coalesce(nullif(split_part(raw, chr(28), 3), ''), nullif('{{ anchor or "" }}', '')) as anchor
                from {{ texts }} as texts
            ) as trimmed
        ) as split_up
    ) as ordered
{% endmacro %}

{# The same for a column of periods, each as its first day or its last. That is all that a text of one day gives, beside its time. #}
{% macro parse_periods(texts, as_last) %}
    select
        source_file, raw, reading, case when months is not null then opens end as opens,
        case
            when months is null then parsed
            else {{ popest.add_months('opens', 'months') ~ ' - 1' if as_last else 'opens' }}
        end as parsed,
        nullif({{ popest.extracted(
            popest.without_midnight('split_part(raw, chr(28), 1)'), '(' ~ popest.time_pattern() ~ '|^[0-9]{5}[.][0-9]+$)') }}, '') as time_of_day
    from ({{ popest.parse_dates(texts, has_periods=true) }}) as dates
{% endmacro %}

{% macro time_pattern() %}
    {{ return('[ t][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.][0-9]+)?)? ?(?:am|pm|z|[+-][0-9]{2}(?::?[0-9]{2})?)?$') }}
{% endmacro %}

{# The first day of the fiscal year that begins in `year`. The column day_of_year is that day if it is a month's first, or else the last. #}
{% macro year_opens(year) -%}
    {{ popest.try_cast(popest.as_text(year) ~ " || '-' || day_of_year", 'date') }} + cast(day_of_year not like '%-01' as int)
{%- endmacro %}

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
