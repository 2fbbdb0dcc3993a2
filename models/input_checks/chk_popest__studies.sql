{{ config(enabled=popest.has_input()) }}
{% set tables = popest.staged_tables() %}

with studies as (
    select * from {{ ref('stg_popest__studies') }}
),

named_studies as (
    {% for table in tables if table != 'studies' %}
    select '{{ table }}' as table_name, study_id, {{ popest.location() }}
    from {{ ref('stg_popest__' ~ table) }}
    where study_id is not null and not {{ popest.is_exported(table) }}
    group by study_id
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

unread_settings as (
    {% for setting in ['closure'] + popest.study_settings() | list %}
    select study_id, method, '{{ setting }}' as setting, source_file, source_line from studies
    where {{ setting }} is not null and source_series is null
        and method not in ({{ popest.literals(popest.methods_reading(setting)) }})
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

select {{ popest.issue(
    severity='error', check='unknown_study', table='{table_name}', study=none, area=none,
    value='{study_id}', located=true,
    kind='dangling',
    problem='No study has this study_id.',
    remedy='Correct it, add the study, or leave it blank to serve every study.'
) }}
from named_studies
where not exists (
        select 1 from studies
        where studies.study_id = named_studies.study_id
    )
union all
select {{ popest.issue(
    severity='error', check='unknown_study', table='studies', area=none, value='{ranges_from}',
    located=true,
    kind='dangling',
    problem='ranges_from names no other study of this build.',
    remedy='Name one that ends at a census, or leave it blank for the latest earlier one.'
) }}
from studies
where ranges_from is not null and not exists (
        select 1 from {{ ref('int_popest__studies') }} as named
        where named.study_id = studies.ranges_from and named.study_id != studies.study_id
    )
union all
select {{ popest.issue(
    severity='error', check='dates_out_of_order', table='studies', located=true,
    problem='The study ends on {end_date}, no later than it starts on {start_date}.',
    remedy='Correct the dates.'
) }}
from studies
where end_date <= start_date
union all
select {{ popest.issue(
    severity='error', check='limit', table='studies', located=true,
    problem='The study spans more than 100 years.',
    remedy='Correct the dates.'
) }}
from studies
where extract(year from end_date) - extract(year from start_date) > 100
{% for name, method in popest.methods().items() %}
{% for setting, (words, default) in method.settings.items() if words is not string %}
union all
select {{ popest.issue(
    severity='error', check='unknown_category', table='studies', value='{' ~ setting ~ '}',
    located=true,
    problem='This word for ' ~ setting ~ ' belongs to another method.',
    remedy='Use one of ' ~ words | join(', ') ~ ', or leave it blank.'
) }}
from studies
where method = '{{ name }}' and {{ setting }} not in ({{ popest.literals(words) }})
{% endfor %}
{% endfor %}
union all
select {{ popest.issue(
    severity='question', check='not_used', table='studies', area=none, value='{setting}',
    located=true, cause='unused_setting',
    problem='The method {method} does not read {setting}, so it is left out.',
    remedy='Leave it blank for this study, or correct the method.'
) }}
from unread_settings
union all
select {{ popest.issue(
    severity='error', check='missing_study', table='studies', study=none, area=none,
    kind='gap',
    problem='There is no study to run.',
    remedy='Add a row to studies, with study_id, method, area_id, start_date and end_date.'
) }}
from (select count(*) as studies from studies) as counted
where studies = 0
union all
select {{ popest.issue(
    severity='error', check='method_off', table='studies', value='{method}', located=true,
    problem='The method of this study is switched off.',
    remedy='Add it to the variable popest_methods, or remove the study.'
) }}
from studies
where method is not null
    {% for name in popest.chosen_methods() %}
    and method != '{{ name }}'
    {% endfor %}
{% if not popest.reads('cohorts') %}
union all
select {{ popest.issue(
    severity='error', check='missing_census', table='census_characteristics', area=none,
    kind='gap', cause='whole_study',
    problem='Ages by cohort need two censuses, and there are no ages for either.',
    remedy='Add them to census_characteristics, by sex and five-year group or single year.'
) }}
from {{ ref('int_popest__studies') }}
where cells = 'cohorts'
{% endif %}
