{{ config(enabled=popest.reads('housing') or popest.reads('facility_counts')) }}
{% set numeric = '^(?:[0-9]{4}[-/])?([0-9]{1,2})[-/]([0-9]{1,2})(?: 00:00:00)?$' %}
{% set worded = '^(?:([0-9]{1,2})[ -])?([a-z]{3})[a-z]*[.]?(?:[ -]([0-9]{1,2})(?:st)?)?$' %}

-- The day of the year on which each study's estimate year ends.
with studies as (
    select *, lower(trim(estimate_day)) as text from {{ ref('int_popest__studies') }}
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
            try_cast(regexp_extract(text, '{{ numeric }}', 1) as int),
            cast(floor((instr(
                ' jan feb mar apr may jun jul aug sep oct nov dec ',
                ' ' || regexp_extract(text, '{{ worded }}', 2) || ' '
            ) + 3) / 4) as int)
        ) as month_number,
        coalesce(
            try_cast(regexp_extract(text, '{{ numeric }}', 2) as int),
            try_cast(regexp_extract(text, '{{ worded }}', 1) as int),
            try_cast(regexp_extract(text, '{{ worded }}', 3) as int),
            1
        ) as day_number
    from studies
),

days as (
    select
        parts.study_id, parts.text,
        try_cast(concat_ws(
            '-', '2001', cast(coalesce(parts.month_number, 0) as string),
            cast(parts.day_number as string)
        ) as date) as named_day,
        case
            when not parts.has_fiscal_years then date '2001-07-01'
            when month(parts.end_date) = month(parts.start_date)
                and day(parts.end_date) = day(parts.start_date) and closing.study_id is null
                and year(parts.end_date) - year(parts.start_date) != 10
                then
                    {{ popest.add_months('parts.end_date', '12 * (2001 - year(parts.end_date))') }}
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
    month(coalesce(case when has_fiscal_years then named_day end, usual_day)) as estimate_month,
    day(coalesce(case when has_fiscal_years then named_day end, usual_day)) as estimate_day,
    named_day is not null as is_named,
    text is not null and named_day is null as is_unreadable
from days
