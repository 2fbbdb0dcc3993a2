{{ config(enabled=popest.has_input()) }}
{% set forms = popest.date_forms() %}
{% set numbers = "('count', 'amount', 'change', 'signed', 'share', 'size')" %}
{% set remedies = {
    'text': 'Fill it in.',
    'label': 'Fill it in.',
    'word': 'Fill it in.',
    'sex': 'Write male or female, or M or F.',
    'age': 'Write the lowest age of the group, or a range such as 0-4 or 85+. '
        'Excel turns 5-9 into a date unless the column is text.',
    'count': 'Write a whole number from 0 to two billion.',
    'amount': 'Write a number from 0 to two billion.',
    'change': 'Write a whole number, with a minus sign for a loss.',
    'signed': 'Write a number, with a minus sign for a loss.',
    'share': 'Write a number from 0 to 1, or a percentage with its % sign.',
    'size': 'Write a number from 1 to 30.',
    'date': 'Write a real date with a four-digit year, such as 2010-04-01.',
    'area': 'Correct it, or add the area to the areas table.',
} %}

with flagged as (
    {% for table, definition in popest.staged_tables().items() %}
    select
        '{{ table }}' as table_name, study_id, source_file, source_line, problems,
        {{ popest.is_exported(table) }} as is_exported,
        source_series is not null as is_from_agency,
        {{ 'area_id' if 'area_id' in definition.key else 'null' }} as area_id,
        {{ 'census_date' if 'census_date' in definition.key else 'cast(null as date)' }}
            as census_date
    from {{ ref('stg_popest__' ~ table) }}
    where problems is not null and {{ popest.can_touch_a_study(table) }}
        {% if table == 'indicators' %}
        -- An agency's file has every county, whichever are listed.
        and not (source_series is not null and area_id is null)
        {% elif table == 'facility_counts' %}
        -- The total of all facilities is of no one area.
        and not (area_id is null and coalesce({{ popest.is_total('facility_id') }}, false))
        {% endif %}
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

cells as (
    select
        table_name, study_id, area_id, census_date, source_file, source_line, is_exported,
        is_from_agency,
        split_part(piece, chr(31), 1) as column_name,
        split_part(piece, chr(31), 2) as type,
        {{ popest.trimmed('split_part(split_part(piece, chr(31), 3), chr(28), 1)') }} as text,
        split_part(split_part(piece, chr(31), 3), chr(28), 2) as meant
    from (select *, {{ popest.pieces('problems', 'chr(30)') }} as piece from flagged) as each_piece
),

readings as (
    select
        table_name, source_file, column_name, type, text, meant,
        min(source_line) as source_line,
        {{ popest.min_by('study_id', 'coalesce(source_line, 0)') }} as study_id,
        row_number() over (
            partition by table_name, source_file, column_name, type order by min(source_line), text
        ) as place
    from cells
    where type like '~%'
    group by table_name, source_file, column_name, type, text, meant
),

faults as (
    select
        *,
        {{ popest.without_midnight('text') }} as day,
        coalesce({{ popest.bare_digits('text') }}, {{ popest.plain_name('text') }}) as alias
    from cells
    where type not like '~%'
),

shared_aliases as (
    select
        alias, min(first_match) as first_match, max(last_match) as last_match
    from {{ ref('stg_popest__area_aliases') }}
    where area_id is null
    group by alias
),

diagnosed as (
    select
        cells.*,
        aliases.first_match,
        aliases.last_match,
        case
            when {{ popest.is_missing('cells.text') }} and (cells.type != 'area' or cells.text = '')
                then 'missing_value'
            when cells.type = 'area' and aliases.alias is not null then 'ambiguous_area'
            when cells.type = 'area' then 'unknown_area'
            {% for type in ['sex'] + popest.choices() | list %}
            when cells.type = '{{ type }}' then 'unknown_category'
            {% endfor %}
            when cells.type = 'date' and {{ popest.is_numeric_date('cells.day') }}
                then 'ambiguous_date'
            when cells.type = 'date'
                and {{ popest.matches('cells.day', forms.split ~ '|' ~ forms.fiscal) }}
                then 'ambiguous_period'
            when cells.type = 'date'
                and {{ popest.matches('cells.day', '[12][0-9]{3}|' ~ forms.middle) }}
                then 'ambiguous_year'
            when cells.type in ('count', 'amount', 'share')
                and {{ popest.matches('cells.text', '[(-][0-9][0-9., ]*[)]?') }}
                then 'negative_value'
            when cells.type in {{ numbers }}
                and {{ popest.matches(
                    'cells.text',
                    '[+(-]?(?:[0-9. ]*[0-9],[0-9]+|[1-9][0-9]{0,2}(?:[.][0-9]{3})+)[)]?'
                ) }}
                then 'ambiguous_number'
            else 'unreadable_value'
        end as diagnosis
    from faults as cells
    left join shared_aliases as aliases on cells.type = 'area' and cells.alias = aliases.alias
),

explained as (
    select
        *,
        case diagnosis
            when 'missing_value' then 'is required but has no value'
            when 'ambiguous_area' then 'could be ' || first_match || ' or ' || last_match
            when 'unknown_area' then 'is not a known area'
            when 'unknown_category' then 'is not a known category'
            when 'ambiguous_date' then 'is not a date whose day and month can be told apart'
            when 'ambiguous_year' then 'is a year with no day'
            when 'ambiguous_period' then 'may run over two years, and has no day'
            when 'ambiguous_number'
                then 'has a mark that may be a decimal point or a thousands separator'
            when 'negative_value' then 'is negative'
            else 'cannot be read'
        end as fault,
        case
            when table_name = 'building_permits' and source_file like '%.txt'
                then 'Correct the line, or download the file again.'
            when diagnosis = 'missing_value' and table_name = 'indicators' and column_name = 'value'
                then 'Fill it in. If it is suppressed, set missing_indicator to parent in studies.'
            when diagnosis = 'ambiguous_area' and {{ popest.bare_digits('text') }} is null
                then 'Write its id, or say in layouts.yml which column has its parent.'
            when diagnosis = 'ambiguous_area'
                then
                    'Write the full id, '
                    || 'or set the variable area_code_width to the length of the codes.'
            when diagnosis = 'ambiguous_date'
                then 'Set the variable date_order to mdy or dmy, or write dates as 2010-04-01.'
            when diagnosis = 'ambiguous_year'
                then
                    'Set year_date, such as "07-01", as a variable or in layouts.yml; '
                    || 'or write the full date.'
            when diagnosis = 'ambiguous_period' and table_name = 'housing_changes'
                then
                    'Set year_date to the first day of the fiscal year, such as "07-01", as a '
                    || 'variable or in layouts.yml; or give period_start and change_date as days.'
            when diagnosis = 'negative_value' and table_name = 'housing_changes'
                then 'Give a loss of units as the kind demolition, without the minus sign.'
            when diagnosis = 'ambiguous_period'
                then
                    'Write the full date. Or set year_date, such as "07-01", and period_anchor to '
                    || 'start or end for the year that it lies in, as variables or in layouts.yml.'
            when diagnosis = 'ambiguous_number' then 'Set the variable decimal_mark to "." or ",".'
            {% for type, remedy in remedies.items() %}
            when type = '{{ type }}' then '{{ remedy }}'
            {% endfor %}
            {% for type, choice in popest.choices().items() %}
            when type = '{{ type }}' then 'Use one of {{ choice.words | join(", ") }}.'
            {% endfor %}
        end as advice,
        case
            when diagnosis = 'missing_value' or type in {{ numbers }} then ''
            when type = 'date' and diagnosis != 'unreadable_value' then 'setting'
            else 'label'
        end as cause
    from diagnosed
    -- An earlier vintage may have areas that this one has not.
    where not (diagnosis = 'unknown_area' and is_exported and table_name = 'published_estimates')
        -- A suppressed indicator is as one that is missing, in an agency's file or for a study that
        -- can do without.
        and not (
            diagnosis = 'missing_value' and table_name = 'indicators' and column_name = 'value'
            and (is_from_agency or exists (
                select 1 from {{ ref('stg_popest__studies') }} as studies
                where studies.missing_indicator = 'parent'
            ))
        )
)

select {{ popest.issue(
    severity='error', check='{diagnosis}', table='{table_name}', value='{text}', located=true,
    date='census_date', kind='unread', cause='{cause}',
    problem='{column_name} {fault}.',
    remedy='{advice}'
) }}
from explained
{% for type, reading in popest.readings().items() %}
union all
select {{ popest.issue(
    severity=reading.severity, check=reading.check, table='{table_name}', value='{text}',
    located=true, area=none, kind='inferred', cause=reading.cause or '',
    problem=reading.problem, remedy=reading.remedy
) }}
from readings
where type = '~{{ type }}' {{ 'and place = 1' if reading.once }}
{% endfor %}
