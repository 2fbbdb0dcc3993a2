{{ config(enabled=popest.reads_ages()) }}

with used as (
    select distinct study_id, table_name, area_id, supplied_area_id, kind, row_date, source_file
    from {{ ref('int_popest__row_usage') }}
    where reason is null
),

-- The ages of the cells that a study estimates are checked with its inputs. These are the others.
ages as (
    select
        {{ popest.as_text('null') }} as table_name, {{ popest.as_text('null') }} as area_id,
        cast(null as date) as row_date, '' as kind, '' as part, 0 as age, 0 as highest_age,
        {{ popest.as_text('null') }} as study_id, {{ popest.as_text('null') }} as source_file,
        cast(null as bigint) as source_line
    where false
    {% if popest.reads('cells') %}
    union all
    select
        places.source || '_characteristics', places.area_id, places.slice_date, '', '', labels.age,
        {{ popest.highest_age('labels.raw_age') }}, places.study_id, places.source_file,
        cell_rows.source_line
    from {{ ref('stg_popest__cell_places') }} as places
    inner join {{ ref('stg_popest__cell_rows') }} as cell_rows
        on places.place_id = cell_rows.place_id
    inner join {{ ref('stg_popest__cell_labels') }} as labels
        on cell_rows.label_id = labels.label_id
    where places.source in ('census', 'postcensal')
        -- DuckDB would try `not in` on every cell, and not on the places alone.
        and places.place_id in (
            select place_id from {{ ref('stg_popest__cell_places') }}
            except
            select place_id from {{ ref('int_popest__slices') }}
        )
        and exists (
            select 1 from used
            where used.table_name = places.source || '_characteristics'
                and used.supplied_area_id = places.area_id and used.row_date = places.slice_date
        )
    {% endif %}
    {% if popest.reads('indicators') %}
    union all
    select
        'indicators', area_id, indicator_date, indicator, coalesce(sex, ''), age, highest_age,
        study_id, source_file, source_line
    from {{ ref('stg_popest__indicators') }}
    {% endif %}
    {% if popest.reads('race_estimates') %}
    union all
    select
        'race_estimates', area_id, estimate_date, '', tabulation, age, highest_age,
        study_id, source_file, source_line
    from {{ ref('stg_popest__race_estimates') }}
    {% endif %}
),

overlapping_ages as (
    select
        used.study_id, wide.table_name, max(wide.age) as age,
        {{ popest.max_by('wide.other_age', 'wide.first_of_oldest') }} as other_age,
        {{ popest.max_by('wide.source_file', 'wide.first_of_oldest') }} as source_file,
        {{ popest.max_by('wide.source_line', 'wide.first_of_oldest') }} as source_line
    from (
        select
            *, age - coalesce(source_line, 0) / 1e12 as first_of_oldest,
            min(age) over (
                partition by study_id, table_name, area_id, row_date, kind, part order by age
                range between 1 following and unbounded following
            ) as other_age
        from ages
        where age is not null
    ) as wide
    inner join used
        on wide.table_name = used.table_name and wide.area_id = used.supplied_area_id
            and wide.row_date = used.row_date and wide.kind = used.kind
            and (wide.source_file is not distinct from used.source_file)
    where wide.other_age <= wide.highest_age and coalesce(wide.study_id = used.study_id, true)
    group by used.study_id, wide.table_name
)

select {{ popest.issue(
    severity='error', check='totals_among_cells', table='{table_name}', area=none, located=true,
    kind='unread',
    problem='The age group that begins at {age} includes the one at {other_age}.',
    remedy='Remove the rows that are sums of others.'
) }}
from overlapping_ages
