{{ config(enabled=popest.has_input()) }}
{% set jump = popest.number_setting('warn_yearly_change_percent', 25) %}
{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}

-- Results are checked as inputs are. A series that starts from an estimate has changed since that.
with changes as (
    select
        totals.study_id, totals.area_id, totals.estimate_date, totals.rounded as population,
        coalesce(lag(totals.rounded) over history, bases.previous_population) as previous,
        coalesce(lag(totals.estimate_date) over history, bases.previous_date) as previous_date,
        first_value(totals.rounded) over (
            partition by totals.study_id, totals.area_id
            order by totals.estimate_date desc nulls last
        ) as last_population
    from {{ ref('int_popest__totals') }} as totals
    inner join {{ ref('int_popest__estimate_bases') }} as bases
        on totals.study_id = bases.study_id and totals.area_id = bases.area_id
            and totals.estimate_date = bases.estimate_date
    where totals.measure = 'population' and not totals.is_sum
    window history as (partition by totals.study_id, totals.area_id order by totals.estimate_date)
),

timed as (
    select
        *,
        greatest({{ popest.days_between('previous_date', 'estimate_date') }} / 365.25, 1) as years
    from changes
    where previous > 0
),

large as (
    select * from timed
    where abs(population - previous) > greatest({{ smallest }}, previous * years * {{ jump }} / 100)
        or {{ popest.is_leap('previous', 'population', 'years') }}
),

-- What the ledger books to annexations, facilities and counts.
explained as (
    {% if popest.is_given('ledger') %}
    select study_id, area_id, estimate_date, sum(value) as people
    from {{ ref('int_popest__ledger') }}
    where measure = 'population' and cause in ({{ popest.literals(popest.explaining_causes()) }})
    group by study_id, area_id, estimate_date
    {% else %}
    select study_id, area_id, estimate_date, population as people from large
    where false
    {% endif %}
),

-- The area's rows of that interval. A method without a ledger has only these to show an event.
given as (
    select
        large.study_id, large.area_id, large.estimate_date, found.is_from_agency,
        found.table_name = 'census_counts' and found.kind != 'decennial'
        or found.table_name = 'annexations' as is_event,
        case when found.table_name not like 'census%' then found.source_file end as source_file,
        found.source_line
    from large
    inner join {{ ref('int_popest__row_usage') }} as found
        on large.study_id = found.study_id and large.area_id = found.area_id
            and large.previous_date < found.row_date and large.estimate_date >= found.row_date
    where found.reason is null and found.table_name not like 'published%'
        and found.table_name not in ('area_changes', 'reviewed_warnings')
),

sources as (
    select
        study_id, area_id, estimate_date, bool_and(is_from_agency) as is_from_agency,
        bool_or(is_event) as has_event, {{ popest.location() }}
    from given
    group by study_id, area_id, estimate_date
),

-- In a closure the count explains a leap towards it that does not pass it.
judged as (
    select
        large.*, studies.reads_series, sources.source_file, sources.source_line,
        {{ popest.is_leap(
            'large.previous', '(large.population - coalesce(explained.people, 0))', 'large.years'
        ) }}
        and {{ popest.is_leap('large.previous', 'large.population', 'large.years') }}
        and not coalesce(sources.is_from_agency, studies.is_implied)
        and (studies.is_postcensal or not coalesce(sources.has_event, false))
        and not (
            studies.uses_censuses and not studies.is_postcensal
            and sign(large.population - large.previous)
            * sign(large.last_population - large.population) >= 0
        ) as is_asked
    from large
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on large.study_id = studies.study_id
    left join explained
        on large.study_id = explained.study_id and large.area_id = explained.area_id
            and large.estimate_date = explained.estimate_date
    left join sources
        on large.study_id = sources.study_id and large.area_id = sources.area_id
            and large.estimate_date = sources.estimate_date
)

-- A series that is given has its findings among the input checks.
select {{ popest.issue(
    severity="{case when is_asked then 'question' else 'finding' end}", check='yearly_jump',
    date='estimate_date', value='{#population}', located=true, kind='symptom', cause='result',
    problem='The estimate of {area_id} goes from {#previous} to {#population} on {estimate_date}.',
    remedy='Check its figures of that year for a digit too many or too few.'
) }}
from judged
where is_asked or not reads_series
