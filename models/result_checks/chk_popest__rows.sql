{{ config(enabled=popest.has_input()) }}

with usage as (
    select
        *,
        bool_or(reason is null) over (partition by table_name, source_file, row_key, names_study)
            as serves_a_study
    from {{ ref('int_popest__row_usage') }}
),

used as (
    select distinct study_id, table_name, area_id, supplied_area_id, kind, row_date, source_file
    from usage
    where reason is null
),

-- A row is evidently meant for a study if it names it; or if it is of the study's areas and dates,
-- and no other study uses it. An adjustment is always meant for some study.
meant as (
    select
        *,
        coalesce(reason, 'the study does not estimate ' || unread_columns) as why
    from usage
    where not is_from_elsewhere and table_name not like 'published%'
        and table_name not in ('areas', 'studies', 'area_changes', 'reviewed_warnings')
        and case
            when reason is null then table_name = 'control_totals' and unread_columns is not null
            when reason = 'a more specific row replaces it' then false
            when names_study then true
            when serves_a_study or area_id is null then false
            when table_name = 'census_adjustments'
                then not is_in_study or reason != 'the study does not read that date'
            when reason = 'the study does not read that date'
                then is_in_study and table_name like 'census%'
            else coalesce(is_in_study, true) and reason not like '%another census'
        end
),

unused as (
    select
        study_id, table_name, supplied_area_id as area_id, why, min(row_date) as row_date,
        sum(row_count) as row_count, {{ popest.location() }}
    from meant
    group by study_id, table_name, supplied_area_id, why
),

advised as (
    select
        *,
        case
            when why like 'the area%' then 'unused_rows'
            when table_name = 'control_totals' then 'unused_control'
            when table_name in ('housing_changes', 'building_permits') then 'unused_housing'
            else 'unused_rows'
        end as check_name,
        case
            when why like 'the area%' then 'Correct the area or its parent_id.'
            when why like '%that date' then 'Correct the date, or remove them.'
            when why like '%that area' then 'Give them for the areas that the method reads.'
            when why like '%merged' then 'Give the figure of each of its pieces, or of the whole.'
            when why like '%characteristic' then 'Add postcensal_characteristics.'
            when why like '%kind permit' or why like '%kind demolition'
                then 'Set housing_source to all in studies to count them.'
            when why like '%the kind%' then 'Remove them, or use a method that reads that kind.'
            when why like '%this table' then 'Remove them, or use a method that reads the table.'
            else 'Give the study that measure for every leaf, or leave it blank here.'
        end as advice
    from unused
),

partial_figures as (
    select distinct parts.*
    from {{ ref('int_popest__partial_figures') }} as parts
    inner join used
        on parts.study_id = used.study_id and parts.table_name = used.table_name
            and parts.kind = used.kind and parts.row_date = used.row_date
            and parts.given_id = used.supplied_area_id
),

-- The ages of the cells that a study estimates are checked with its inputs. These are the others.
ages as (
    select
        cast(null as string) as table_name, cast(null as string) as area_id,
        cast(null as date) as row_date, '' as kind, '' as part, 0 as age, 0 as highest_age,
        cast(null as string) as study_id, cast(null as string) as source_file,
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
        max_by(wide.other_age, wide.age) as other_age,
        max_by(wide.source_file, wide.age) as source_file,
        max_by(wide.source_line, wide.age) as source_line
    from (
        select
            *,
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
    severity='warning', check='{check_name}', table='{table_name}', date='row_date', located=true,
    problem="{area_id} has {#row_count} row(s){coalesce(' from ' || cast(row_date as string), '')}"
        " not used: {why}.",
    remedy='{advice} If they are for another study, give them its study_id.'
) }}
from advised
union all
select {{ popest.issue(
    severity='warning', check='not_compared', table='published_estimates', area=none, located=true,
    problem='The export has figures for these areas and dates, but no one study of it answers to '
        'this one, so no revision is shown.',
    remedy='Name the one to compare with as previous_study_id in studies.'
) }}
from (
    select study_id, {{ popest.location() }}
    from usage
    where table_name = 'published_estimates' and is_in_study
    group by study_id
    having bool_and(coalesce(reason = 'it is of another study in the export', false))
) as uncompared
union all
select {{ popest.issue(
    severity='error', table='{table_name}', area='lacking_id', date='row_date',
    check="{case when table_name like 'census%' then 'missing_census' when table_name = "
        "'indicators' then 'missing_indicator' else 'series_gap' end}",
    problem="{@lacking_id} has no row{case when table_name = 'indicators' then ' of ' || kind else "
        "'' end} for {row_date}, though {@given_id} has one, and both count towards {area_id}.",
    remedy='Add the row, or give only the figure of the whole area, under its closing code.'
) }}
from partial_figures
where is_gap
union all
select {{ popest.issue(
    severity='warning', check='assumed_whole', table='{table_name}', date='row_date',
    problem='{@lacking_id} has no row for {row_date}, so that of {area_id} is taken to include what '
        'it later received from there.',
    remedy='If it does not, add the row.'
) }}
from partial_figures
where not is_gap and not is_left_out
union all
select {{ popest.issue(
    severity='error', check='totals_among_cells', table='{table_name}', area=none, located=true,
    problem='The age group that begins at {age} includes the one at {other_age}.',
    remedy='Remove the rows that are sums of others.'
) }}
from overlapping_ages
