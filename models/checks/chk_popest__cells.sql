{% set dimensions = popest.characteristics() %}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

slices as (
    select * from {{ ref('int_popest__slices') }}
),

labels as (
    select labels.*, used.uses_residence, {{ popest.source_table('cells') }} as table_name
    from {{ ref('int_popest__cell_labels') }} as labels
    inner join {{ ref('int_popest__cell_dimensions') }} as used on labels.study_id = used.study_id
),

by_dimension as (
    {% for name in dimensions %}
    select
        labels.study_id, labels.source, labels.table_name, labels.slice_date, labels.is_top, labels.source_file,
        labels.source_line, '{{ name }}' as dimension, cast(labels.{{ name }} as string) as label, used.uses_{{ name }} as is_used,
        labels.may_be_type_total and labels.uses_residence as may_be_blank
    from labels
    inner join {{ ref('int_popest__cell_dimensions') }} as used on labels.study_id = used.study_id
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

with_totals as (
    select
        study_id, table_name, slice_date, dimension,
        min(source_file) as source_file, min(case when label is null then source_line end) as source_line
    from by_dimension
    where source != 'indicator' or dimension in ('sex', 'age')
    group by study_id, table_name, slice_date, is_top, dimension, may_be_blank
    having count(label) between 1 and count(*) - 1
),

overlapping_ages as (
    select wide.study_id, wide.table_name, wide.age, min(other.age) as other_age, {{ popest.location(rows='wide') }}
    from labels as wide
    inner join labels as other on {{ popest.same(['study_id', 'source', 'slice_date', 'is_top'], 'wide', 'other') }}
    where other.age > wide.age and other.age <= wide.highest_age
    group by wide.study_id, wide.table_name, wide.age
),

unknown_labels as (
    select
        study_id, dimension, label, min(table_name) as table_name,
        {{ popest.location() }}
    from by_dimension
    where is_used and label is not null and dimension != 'age'
    group by study_id, dimension, label
    having not bool_or(source = 'census')
),

needed as (
    select areas.study_id, areas.area_id, 'census' as source, dates.slice_date
    from {{ ref('int_popest__areas') }} as areas
    inner join (
        select study_id, method, start_date as slice_date from studies
        union all
        select study_id, method, end_date as slice_date from studies
    ) as dates on areas.study_id = dates.study_id
    inner join (
        select study_id, bool_or(is_leaf) as has_leaves, bool_or(is_top and not is_summed and source = 'census') as has_top
        from slices
        group by study_id
    ) as given on areas.study_id = given.study_id
    where dates.method != 'alaska_dolwd'
        and (
            areas.is_leaf and (given.has_leaves or dates.method = 'puerto_rico')
            or areas.is_top and (given.has_top or not given.has_leaves)
        )
    union
    select dates.study_id, areas.area_id, 'postcensal', dates.estimate_date
    from (
        select distinct dates.study_id, dates.estimate_date, dates.is_leaf
        from {{ ref('int_popest__cell_dates') }} as dates
        where dates.slice_id is not null and dates.share not in (0, 1)
    ) as dates
    inner join {{ ref('int_popest__areas') }} as areas
        on dates.study_id = areas.study_id and (areas.is_top or areas.is_leaf and dates.is_leaf)
),

absent as (
    select needed.*
    from needed
    left join slices on {{ popest.same(['study_id', 'area_id', 'source', 'slice_date'], 'needed', 'slices') }}
    where slices.slice_id is null
),

short_series as (
    select weights.study_id, weights.area_id, min(weights.rule) as rule
    from {{ ref('int_popest__slice_weights') }} as weights
    where weights.area_key in (
            select area_key from slices
            where source = 'postcensal'
        )
    group by weights.study_id, weights.area_id
),

sums as (
    select
        study_id, area_id, source, slice_date, sum(population * share) as population, bool_or(share != 1) as is_split,
        {{ popest.location() }}
    from slices
    where is_first and not is_summed
    group by study_id, area_id, source, slice_date
),

totals as (
    select study_id, area_id, 'census' as source, census_date as slice_date, adjusted as value
    from {{ ref('int_popest__census') }}
    where measure = 'population'
    union all
    select study_id, area_id, 'control', estimate_date, value
    from {{ ref('int_popest__supplied_controls') }}
    where measure = 'population'
),

disagreements as (
    select sums.*, totals.value as total, studies.method
    from sums
    inner join totals on {{ popest.same(['study_id', 'area_id', 'source', 'slice_date'], 'sums', 'totals') }}
    inner join studies on sums.study_id = studies.study_id
    where abs(sums.population - totals.value) > case when sums.is_split then 3 else 0.01 end
)

select {{ popest.issue('error', 'totals_among_cells', 'On {slice_date} some rows give {dimension} and others do not.',
    'Remove the rows that are totals, or fill in their {dimension}.', '{table_name}', area=none, date='slice_date', located=true) }}
from with_totals
union all
select {{ popest.issue('error', 'totals_among_cells', 'The age group that begins at {age} includes the one at {other_age}.',
    'Remove the rows that are sums of others.', '{table_name}', area=none, located=true) }}
from overlapping_ages
union all
select {{ popest.issue('error', 'unknown_category', 'No census row has this {dimension}.',
    'Spell it as the census does, or give it there with a population of 0.', '{table_name}', area=none, value='{label}', located=true) }}
from unknown_labels
union all
select {{ popest.issue('error', "{case source when 'census' then 'missing_census' else 'series_gap' end}",
    '{area_id} has no rows for {slice_date}.', 'Add them, or a row in area_changes if its boundaries changed.',
    '{source}_characteristics', date='slice_date') }}
from absent
union all
select {{ popest.issue('error', 'series_gap', 'The characteristics of {area_id} end more than a year before the closing census.',
    'Add the later figures.', 'postcensal_characteristics') }}
from short_series
where rule is null
union all
select {{ popest.issue('error', 'missing_series', 'The study has no postcensal figures by age and sex.',
    'Add them for {area_id}.', 'postcensal_characteristics', located=true) }}
from studies
where method = 'puerto_rico' and study_id not in (select study_id from slices)
union all
select {{ popest.issue("{case when method = 'alaska_dolwd' then 'warning' else 'error' end}", 'margins_disagree',
    'The characteristics of {area_id} on {slice_date} add up to {#population}, but its {source} total is {#total}.',
    'Correct one of them. A census adjustment must be made in the characteristics too.', '{source}_characteristics',
    date='slice_date', located=true) }}
from disagreements
union all
select distinct {{ popest.issue('warning', 'closing_estimate_inferred', 'The postcensal characteristics at the closing census are {rule}.',
    'Supply them for that date if you have them.', 'postcensal_characteristics', area=none) }}
from short_series
where rule != 'supplied'
union all
select distinct {{ popest.issue('warning', 'no_postcensal_cells',
    'Only the top area has postcensal characteristics, so the others follow a straight line.',
    'Add theirs if you have them.', 'postcensal_characteristics', area=none) }}
from {{ ref('int_popest__cell_dates') }}
where method = 'census_bureau' and is_leaf
    and study_id not in (
        select study_id from slices
        where is_leaf and source = 'postcensal'
    )
union all
select distinct {{ popest.issue('warning', 'characteristic_dropped',
    'Not every input gives {dimension}, or the method does not use it, so the estimates are summed over it.',
    'To keep it, give it in every characteristics table.', area=none) }}
from by_dimension
where label is not null and not is_used
union all
select {{ popest.issue('warning', 'ages_regrouped',
    'The inputs group ages differently, so the group that begins at {age} joins the one at {cell_age}.',
    'To keep it, give every input the same groups, with a row of 0 for an empty one.', area=none, value='{age}') }}
from (
    select distinct study_id, age, cell_age from {{ ref('int_popest__cell_map') }}
    where age != cell_age
) as regrouped
