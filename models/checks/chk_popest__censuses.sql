with studies as (
    select * from {{ ref('int_popest__studies') }}
),

census as (
    select * from {{ ref('int_popest__census') }}
),

leaves as (
    select areas.study_id, areas.area_id, areas.source_file, areas.source_line, studies.method, studies.start_date, studies.end_date
    from {{ ref('int_popest__areas') }} as areas
    inner join studies on areas.study_id = studies.study_id
    where areas.is_leaf
),

series as (
    select series.*, studies.method, studies.end_date
    from {{ ref('int_popest__series') }} as series
    inner join studies on series.study_id = studies.study_id
    where series.is_leaf and studies.method != 'bench'
),

wanted as (
    select study_id, area_id, measure, first_date, end_date from series
    {% for method, measure, last in [
        ('maricopa_mag', 'population', 'end_date'), ('maricopa_mag', 'housing_units', 'end_date'),
        ('arizona_oeo', 'household_population', 'start_date'), ('arizona_oeo', 'group_quarters_population', 'start_date'),
        ('arizona_oeo', 'housing_units', 'start_date'), ('alaska_dolwd', 'population', 'start_date'),
    ] %}
    union all
    select study_id, area_id, '{{ measure }}', start_date, {{ last }} from leaves
    where method = '{{ method }}'
    {% endfor %}
    union all
    select study_id, area_id, 'household_population', first_date, end_date
    from series
    where method = 'washington_ofm' and measure = 'occupied_units'
),

needed as (
    select study_id, area_id, measure, first_date as census_date from wanted
    union
    select study_id, area_id, measure, end_date as census_date from wanted
    union
    -- Washington's series passes through a special census only if that gives all that the population is made from.
    select wanted.study_id, wanted.area_id, wanted.measure, census.census_date
    from wanted
    inner join leaves on wanted.study_id = leaves.study_id and wanted.area_id = leaves.area_id
    inner join census on wanted.study_id = census.study_id and wanted.area_id = census.area_id
    where leaves.method = 'washington_ofm' and census.kind != 'decennial' and wanted.measure != 'housing_units'
        and census.measure != 'housing_units'
),

compared as (
    select
        needed.*, census.adjusted,
        count(census.adjusted) over (partition by needed.study_id, needed.area_id) as counts_of_area,
        count(census.adjusted) over (partition by needed.study_id, needed.area_id, needed.census_date) as counts_on_date,
        count(census.adjusted) over (partition by needed.study_id, needed.measure, needed.census_date) as counts_of_measure
    from needed
    left join census on {{ popest.same(['study_id', 'area_id', 'measure', 'census_date'], 'needed', 'census') }}
),

absent as (
    select
        compared.*, leaves.source_file, leaves.source_line, leaves.end_date,
        compared.counts_of_area > 0 and compared.counts_on_date = 0 as is_at_one_census
    from compared
    inner join leaves on compared.study_id = leaves.study_id and compared.area_id = leaves.area_id
    where compared.adjusted is null
),

adjustments as (
    select adjustments.*, census.adjusted
    from {{ ref('int_popest__adjustments') }} as adjustments
    left join census
        on {{ popest.same(['study_id', 'area_id', 'census_date'], 'adjustments', 'census') }}
),

misdated as (
    select figures.*, studies.start_date, studies.end_date
    from {{ ref('int_popest__figures') }} as figures
    inner join studies on figures.study_id = studies.study_id
    left join series on figures.study_id = series.study_id and figures.area_id = series.area_id
    where figures.source = 'census' and studies.method != 'bench'
        and figures.figure_date between studies.start_date and studies.end_date
        and (
            figures.kind = 'decennial' and figures.figure_date not in (studies.start_date, studies.end_date)
            or figures.figure_date < series.first_date
        )
)

select distinct {{ popest.issue('error', 'missing_census', 'No area has a count of {measure} on {census_date}.',
    'Add that census to census_counts, or correct the dates of the study.', 'census_counts', area=none, date='census_date') }}
from absent
where counts_of_measure = 0
union all
select {{ popest.issue('error', 'missing_census', '{area_id} has no count of {measure} on {census_date}.',
    'Add it to census_counts.', 'census_counts', date='census_date') }}
from absent
where counts_of_measure > 0 and not is_at_one_census
union all
select distinct {{ popest.issue('error', 'missing_census', '{area_id} is at one census but has no count on {census_date}.',
    "Add that count to census_counts. If its boundaries changed, add to area_changes a row with the effective_date, {case when census_date = end_date then 'from_area_id ' || area_id || ', the to_area_id that it became' else 'the from_area_id that it came from, to_area_id ' || area_id end} and the share.",
    'census_counts', date='census_date') }}
from absent
where counts_of_measure > 0 and is_at_one_census
union all
select {{ popest.issue('error', 'negative_value', 'The adjusted {measure} of {area_id} on {census_date} is {#adjusted}.',
    'Correct the adjustment.', 'census_adjustments', date='census_date') }}
from census
where adjusted < 0
union all
select {{ popest.issue('error', 'missing_census', '{area_id} has no count on {census_date} to adjust.',
    'Give the date of the census, and put the date of the change in first_applied_date.', 'census_adjustments',
    date='census_date', located=true) }}
from adjustments
where adjusted is null
union all
select distinct {{ popest.issue('error', 'conflicting_values',
    'The changes to households and group quarters do not add up to that of the population.',
    'Correct one, or leave one blank.', 'census_adjustments', date='census_date', located=true) }}
from adjustments
where unexplained != 0
union all
select {{ popest.issue('warning', 'parent_count_differs',
    'The {measure} of {area_id} on {census_date} is {#adjusted}, but the areas in it add up to {#sum_of_leaves}.',
    'Check for an area that is left out or an adjustment not given to one. To scale them to it, give it in control_totals.',
    'census_counts', date='census_date') }}
from census
where adjusted != sum_of_leaves
union all
select distinct {{ popest.issue('error', 'dates_out_of_order',
    'The {kind} count of {area_id} on {figure_date} is at neither end of the study, or is before the area incorporated.',
    'Correct the date, give it the kind special, or run a study for each decade.', 'census_counts', date='figure_date', located=true) }}
from misdated
