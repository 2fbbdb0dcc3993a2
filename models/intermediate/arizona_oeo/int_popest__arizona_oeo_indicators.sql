{#- Each indicator with the age group that it moves, its weight, and how many years of it are added up. #}
{% set indicators = [
    ('births', 0, '1', 5), ('deaths_to_births', 0, '-1', 1), ('school_enrollment', 5, '1', 1),
    ('scholarship_students', 5, 'scholarship_share', 1), ('driver_licenses', 18, '1', 1), ('medicare_enrollment', 65, '1', 1),
] %}

with counties as (
    select distinct previous.study_id, previous.county_id as area_id, previous.previous_date, studies.end_date, studies.scholarship_share
    from {{ ref('int_popest__arizona_oeo_previous') }} as previous
    inner join {{ ref('int_popest__studies') }} as studies on previous.study_id = studies.study_id
),

dates as (
    select *, previous_date as estimate_date from counties
    union all
    select *, end_date as estimate_date from counties
),

wanted as (
    {% for name, age, weight, years in indicators %}
    select
        study_id, area_id, estimate_date, '{{ name }}' as indicator, {{ age }} as age, cast({{ weight }} as double) as weight,
        {{ popest.add_months('estimate_date', '-12 * years.id') }} as year_end
    from dates
    cross join range({{ years }}) as years (id)
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

-- A year with no row stays null, for the checks to report.
select
    wanted.*,
    case
        when wanted.indicator = 'births' then sum(supplied.value)
        else max_by(supplied.value, supplied.indicator_date)
    end as value,
    count(supplied.value) as reports
from wanted
left join {{ ref('int_popest__indicators') }} as supplied
    on {{ popest.same(['study_id', 'area_id', 'indicator'], 'wanted', 'supplied') }}
        and supplied.indicator_date > {{ popest.add_months('wanted.year_end', -12) }}
        and supplied.indicator_date <= wanted.year_end
where wanted.weight != 0
group by wanted.study_id, wanted.area_id, wanted.estimate_date, wanted.indicator, wanted.age, wanted.weight, wanted.year_end
