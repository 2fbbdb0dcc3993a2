with studies as (
    {{ popest.studies_of('maricopa_mag') }}
),

julys as (
    select studies.study_id, make_date(year(studies.start_date) + cast(years.id as int), 7, 1) as estimate_date
    from studies
    cross join range(101) as years (id)
),

dates as (
    select julys.study_id, julys.estimate_date
    from julys
    inner join studies on julys.study_id = studies.study_id
    where julys.estimate_date between studies.start_date and studies.end_date
    union
    select study_id, start_date from studies
    union
    select study_id, end_date from studies
),

places as (
    select dates.study_id, areas.area_id, dates.estimate_date
    from dates
    inner join {{ ref('int_popest__areas') }} as areas on dates.study_id = areas.study_id
    where areas.is_leaf
),

counts as (
    select
        census.study_id,
        census.area_id
        {%- for side, day in [('opening', 'start_date'), ('closing', 'end_date')] %}
        {%- for name, measure in [('count', 'population'), ('housing', 'housing_units')] %},
        max(case when census.census_date = studies.{{ day }} and census.measure = '{{ measure }}' then census.adjusted end)
            as {{ side }}_{{ name }}
        {%- endfor %}{% endfor %}
    from {{ ref('int_popest__census') }} as census
    inner join studies on census.study_id = studies.study_id
    group by census.study_id, census.area_id
)

select
    counts.*,
    built.estimate_date,
    built.net_units as completed,
    max_by(built.net_units, built.estimate_date) over (partition by built.study_id, built.area_id) as all_completed,
    {{ popest.elapsed_share('built.estimate_date', 'studies.start_date', 'studies.end_date') }} as share,
    studies.closure
from ({{ popest.housing_change('studies', 'places') }}) as built
inner join counts on built.study_id = counts.study_id and built.area_id = counts.area_id
inner join studies on built.study_id = studies.study_id
