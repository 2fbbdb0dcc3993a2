{{ config(enabled=popest.reads('cells')) }}
{% set dimensions = popest.characteristics() %}

with labels as (
    select
        labels.*, used.uses_residence,
        case source
            when 'indicator' then 'indicators'
            else source || '_characteristics'
        end as table_name
    from {{ ref('int_popest__cell_labels') }} as labels
    inner join {{ ref('int_popest__cell_dimensions') }} as used on labels.study_id = used.study_id
    where labels.is_readable
),

by_dimension as (
    {% for name in dimensions %}
    select
        labels.study_id, labels.source, labels.table_name, labels.slice_date, labels.is_top,
        labels.source_file,
        labels.source_line, '{{ name }}' as dimension,
        {{ popest.as_text('labels.' ~ name) }} as label,
        used.uses_{{ name }} as is_used,
        labels.may_be_type_total and labels.uses_residence as may_be_blank
    from labels
    inner join {{ ref('int_popest__cell_dimensions') }} as used on labels.study_id = used.study_id
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

with_totals as (
    select
        study_id, table_name, slice_date, dimension,
        min(source_file) as source_file,
        min(case when label is null then source_line end) as source_line
    from by_dimension
    where source != 'indicator' or dimension in ('sex', 'age')
    group by study_id, table_name, slice_date, is_top, dimension, may_be_blank
    having count(label) between 1 and count(*) - 1
),

overlapping_ages as (
    select
        wide.study_id, wide.table_name, wide.age, min(other.age) as other_age,
        {{ popest.location(rows='wide') }}
    from labels as wide
    inner join labels as other
        on wide.study_id = other.study_id and wide.source = other.source
            and wide.slice_date = other.slice_date and wide.is_top = other.is_top
    where other.age > wide.age and other.age <= wide.highest_age
    group by wide.study_id, wide.table_name, wide.age
),

-- The ages between a group's stated end and the next group, which another input has.
skipped_ages as (
    select
        own.study_id, own.table_name, min(own.slice_date) as slice_date, own.age, own.highest_age,
        min(others.age) as other_age, {{ popest.location(rows='own') }}
    from (
        select
            study_id, table_name, slice_date, age, max(highest_age) as highest_age,
            lead(age) over (
                partition by study_id, table_name, slice_date, is_top order by age
            ) as next_age,
            {{ popest.location() }}
        from labels
        where age is not null and not may_be_type_total
        group by study_id, table_name, slice_date, is_top, age
    ) as own
    inner join (
        select distinct study_id, age from {{ ref('int_popest__cell_map') }}
        where age > cell_age
    ) as others on own.study_id = others.study_id
    where others.age > own.highest_age and others.age < coalesce(own.next_age, 999)
    group by own.study_id, own.table_name, own.age, own.highest_age
),

unknown_labels as (
    select
        study_id, dimension, label, min(table_name) as table_name,
        {{ popest.location() }}
    from by_dimension
    where is_used and label is not null and dimension != 'age' and study_id not in (
            select study_id from {{ ref('int_popest__studies') }}
            where cells = 'carried'
        )
    group by study_id, dimension, label
    having not bool_or(source = 'census')
),

-- A race or origin that only one census has, where that census lacks one that the rest have.
spellings as (
    select
        study_id, dimension, label, min(slice_date) as census_date, {{ popest.location() }},
        min(slice_date) = max(slice_date) and bool_and(source = 'census') as is_lone,
        min(case when source = 'census' then slice_date end) as first_census,
        max(case when source = 'census' then slice_date end) as last_census
    from by_dimension
    where is_used and label is not null and dimension in ('race', 'origin')
    group by study_id, dimension, label
),

relabelled as (
    select lone.*, usual.label as usual_label
    from spellings as lone
    inner join spellings as usual
        on lone.study_id = usual.study_id and lone.dimension = usual.dimension
    where lone.is_lone and not usual.is_lone and usual.first_census = usual.last_census
        and usual.first_census != lone.census_date
)

select {{ popest.issue(
    severity='error', check='totals_among_cells', table='{table_name}', area=none,
    date='slice_date', located=true,
    kind='unread',
    problem='On {slice_date} some rows give {dimension} and others do not.',
    remedy='Remove the rows that are totals, or fill in their {dimension}.'
) }}
from with_totals
union all
select {{ popest.issue(
    severity='error', check='totals_among_cells', table='{table_name}', area=none, located=true,
    kind='unread',
    problem='The age group that begins at {age} includes the one at {other_age}.',
    remedy='Remove the rows that are sums of others.'
) }}
from overlapping_ages
union all
select {{ popest.issue(
    severity='error', check='missing_age_group', table='{table_name}', area=none,
    date='slice_date', located=true,
    problem='On {slice_date} the ages {age}-{highest_age} are given, but not the group that begins '
        'at {other_age}, which another input has.',
    remedy='Add it, with a population of 0 if it is empty.'
) }}
from skipped_ages
union all
select {{ popest.issue(
    severity='error', check='unknown_category', table='{table_name}', area=none, value='{label}',
    located=true,
    kind='unread',
    problem='No census row has this {dimension}.',
    remedy='Spell it as the census does, or give it there with a population of 0.'
) }}
from unknown_labels
union all
select distinct {{ popest.issue(
    severity='finding', check='detail_dropped', area=none, cause='characteristic_dropped',
    problem='Not every input gives {dimension}, or the method does not use it, so the estimates '
        'are summed over it.',
    remedy='To keep it, give it in every characteristics table.'
) }}
from by_dimension
where label is not null and not is_used
union all
select {{ popest.issue(
    severity='finding', check='detail_dropped', area=none, value='{age}', cause='ages_regrouped',
    problem='The inputs group ages differently, so the group that begins at {age} joins the one '
        'at {cell_age}.',
    remedy='To keep it, give every input the same groups, with a row of 0 for an empty one.'
) }}
from (
    select distinct study_id, age, cell_age from {{ ref('int_popest__cell_map') }}
    where age != cell_age
) as regrouped
union all
select {{ popest.issue(
    severity='question', check='figures_disagree', table='census_characteristics', area=none,
    date='census_date', value='{label}', located=true, cause='relabelled',
    problem='Only the census of {census_date} has this {dimension}, and it lacks {usual_label}, '
        'which the other inputs have. They are taken for two.',
    remedy='If they are one, spell them alike. If not, give each a row of 0 where it has nobody.'
) }}
from relabelled
