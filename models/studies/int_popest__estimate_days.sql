{{ config(
    enabled=popest.reads('housing') or popest.reads('facility_counts')
    or popest.is_declared('has_fiscal_years')
) }}
{% set numeric = '^(?:[0-9]{4}[-/])?([0-9]{1,2})[-/]([0-9]{1,2})(?: 00:00:00)?$' %}
{% set worded = '^(?:([0-9]{1,2})[ -])?([a-z]{3})[a-z]*[.]?(?:[ -]([0-9]{1,2})(?:st)?)?$' %}

-- The day of the year on which each study's estimate year ends.
with studies as (
    select *, {{ popest.folded('estimate_day') }} as text from {{ ref('int_popest__studies') }}
),

closing_censuses as (
    select distinct study_id, census_date from {{ ref('int_popest__counted') }}
    where kind = 'decennial'
),

-- The setting is a month and a day, as 01-01 or January 1.
parts as (
    select
        *,
        coalesce(
            {{ popest.try_cast(popest.extracted('text', numeric, 1), 'int') }},
            cast(floor((position(
                ' ' || {{ popest.extracted('text', worded, 2) }} || ' '
                in ' jan feb mar apr may jun jul aug sep oct nov dec '
            ) + 3) / 4e0) as int)
        ) as month_number,
        coalesce(
            {{ popest.try_cast(popest.extracted('text', numeric, 2), 'int') }},
            {{ popest.try_cast(popest.extracted('text', worded, 1), 'int') }},
            {{ popest.try_cast(popest.extracted('text', worded, 3), 'int') }},
            1
        ) as day_number
    from studies
),

days as (
    select
        parts.study_id, parts.text,
        {{ popest.date_of("'2001'", 'parts.month_number', 'parts.day_number') }} as named_day,
        case
            when not parts.has_fiscal_years then date '2001-07-01'
            when extract(month from parts.end_date) = extract(month from parts.start_date)
                and extract(day from parts.end_date) = extract(day from parts.start_date)
                and closing.study_id is null
                and extract(year from parts.end_date) - extract(year from parts.start_date) != 10
                then
                    {{ popest.add_months(
                        'parts.end_date', '12 * (2001 - extract(year from parts.end_date))'
                    ) }}
            else date '2001-07-01'
        end as usual_day,
        parts.has_fiscal_years
    from parts
    left join closing_censuses as closing
        on parts.study_id = closing.study_id and parts.end_date = closing.census_date
)

-- Without the setting, a series that ends on its census's day, short of a closing census, keeps to
-- that day. Any other is made for July 1.
select
    study_id,
    cast(extract(month from last_day) as int) as estimate_month,
    cast(extract(day from last_day) as int) as estimate_day,
    named_day is not null as is_named,
    text is not null and named_day is null as is_unreadable
from (
    select *, coalesce(case when has_fiscal_years then named_day end, usual_day) as last_day
    from days
) as chosen
