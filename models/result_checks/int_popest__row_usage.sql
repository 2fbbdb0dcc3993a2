{{ config(enabled=popest.has_input(), schema='popest_intermediate') }}
{% set measures = popest.measures() %}

-- Each input row that is meant for a study and names one of its areas, with the reason if it is not
-- used. The reasons follow from what the study's method declares.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where study_id in (select study_id from {{ ref('int_popest__totals') }})
),

input_rows as (
    select * from {{ ref('int_popest__input_rows') }}
),

declared as (
    {{ popest.declared_uses() }}
),

scope as (
    {{ popest.from_methods('scope') }}
),

codes as (
    select
        study_id, area_id, from_date, until_date,
        max_by(to_area_id, share + cast(area_id = to_area_id as int)) as closing_id
    from {{ ref('int_popest__crosswalk') }}
    group by study_id, area_id, from_date, until_date
),

-- The codes by which a study finds a row: its area, its other area, or its permit office.
keys as (
    select distinct study_id, area_id as code, area_id from codes
    {% if popest.reads('housing') %}
    union all
    select study_id, concat_ws(chr(31), state_code, county_code, office_code) as code, area_id
    from {{ ref('int_popest__permit_offices') }}
    where area_id is not null
    {% endif %}
),

found as (
    select input_rows.*, keys.study_id as user_id, keys.area_id as found_id
    from input_rows
    inner join keys on input_rows.area_id = keys.code
    union all
    select input_rows.*, keys.study_id as user_id, keys.area_id as found_id
    from input_rows
    inner join keys on input_rows.other_area_id = keys.code
    left join keys as own on keys.study_id = own.study_id and input_rows.area_id = own.code
    where own.code is null
    union all
    select input_rows.*, studies.study_id as user_id, studies.area_id as found_id
    from input_rows
    cross join studies
    where input_rows.table_name = 'reviewed_warnings' and input_rows.area_id is null
    union all
    -- A row that names its study is accounted for whatever its area.
    select input_rows.*, input_rows.study_id as user_id, input_rows.area_id as found_id
    from input_rows
    left join keys on input_rows.study_id = keys.study_id and input_rows.area_id = keys.code
    left join keys as other
        on input_rows.study_id = other.study_id and input_rows.other_area_id = other.code
    where input_rows.study_id is not null and input_rows.area_id is not null
        and keys.code is null and other.code is null
),

compared as (
    select distinct study_id, mart_study_id from {{ ref('int_popest__supplied_figures') }}
    where source = 'published'
),

placed as (
    select
        found.*, codes.closing_id,
        {{ popest.precedence('found') }} as precedence,
        coalesce(found.other_date, found.row_date) as first_day,
        -- A special census on the day of a decennial one is substituted for it.
        case
            when found.table_name = 'census_counts'
                and found.row_date in (studies.start_date, studies.end_date) then 'decennial'
            else found.kind
        end as counts_as,
        found.table_name like 'postcensal%' and {{ popest.precedence('found') }} = 2
        and found.mart_study_id is null
        and found.row_date not between spans.first_date and spans.last_date as is_of_other_series,
        found.table_name = 'published_estimates' and found.mart_study_id is not null
        and compared.study_id is null as is_of_other_export
    from found
    left join compared
        on found.user_id = compared.study_id and found.mart_study_id = compared.mart_study_id
    inner join studies on found.user_id = studies.study_id
    inner join {{ ref('int_popest__series_spans') }} as spans on found.user_id = spans.study_id
    left join codes
        on found.user_id = codes.study_id and found.found_id = codes.area_id
            and coalesce(found.row_date, studies.end_date) >= codes.from_date
            and coalesce(found.row_date, studies.end_date) < codes.until_date
    where {{ popest.serves_or_precedes('found', 'studies') }}
),

estimates as (
    select study_id, area_id, estimate_date, {{ popest.sorted_list('measure') }} as measures
    from {{ ref('int_popest__totals') }}
    group by study_id, area_id, estimate_date
),

series as (
    select study_id, area_id, {{ popest.sorted_list('measure') }} as measures
    from {{ ref('int_popest__series') }}
    group by study_id, area_id
),

study_measures as (
    select study_id, {{ popest.sorted_list('measure') }} as measures
    from (select distinct study_id, measure from {{ ref('int_popest__totals') }}) as estimated
    group by study_id
),

scope_areas as (
    select study_id, table_name, area_id, {{ popest.sorted_list('kind') }} as kinds
    from (select distinct study_id, table_name, area_id, kind from scope) as listed
    group by study_id, table_name, area_id
),

scope_dates as (
    select distinct
        placed.user_id, placed.table_name, placed.closing_id, placed.row_key
    from placed
    inner join scope
        on placed.user_id = scope.study_id and placed.table_name = scope.table_name
            and placed.closing_id = scope.area_id
    where placed.row_date between scope.first_date and scope.last_date
        and coalesce(placed.kind = scope.kind, true)
),

-- The first figure after the closing census may be needed to read the series at it.
closing_figures as (
    select placed.user_id, placed.closing_id, min(placed.row_date) as row_date
    from placed
    inner join studies on placed.user_id = studies.study_id
    where studies.uses_censuses and placed.table_name = 'postcensal_estimates'
        and placed.row_date >= studies.end_date and not placed.is_of_other_series
    group by placed.user_id, placed.closing_id
),

-- Where rows of different precedence have one key, the precedence that wins.
rivals as (
    select
        user_id, table_name, row_key,
        {% for measure in measures %}
        min(case when has_{{ measure }} then precedence end) as for_{{ measure }},
        {% endfor %}
        min(precedence) as precedence
    from placed
    group by user_id, table_name, row_key
    having min(precedence) < max(precedence)
),

judged as (
    select
        placed.*,
        declared.method is not null and not (
            placed.table_name like '%characteristics' and declared.dates != 'scope'
            and studies.cells = 'unused'
        ) as is_read,
        placed.row_date between studies.start_date and studies.last_date as is_in_study,
        case
            when declared.dates = 'falling_due'
                then placed.kind = 'completion' or studies.housing_source = 'all'
            when declared.kinds = '' and coalesce(scope_areas.kinds, '') = '' then true
            else {{ popest.has_word(
                "coalesce(nullif(declared.kinds, ''), scope_areas.kinds)", 'placed.counts_as'
            ) }}
        end as fits_kind,
        case declared.areas
            when 'scope' then scope_areas.area_id is not null
            when 'top' then areas.is_top
            when 'main' then not areas.is_overlay
            when 'leaves' then areas.is_leaf
            when 'leaves_and_top' then areas.is_leaf or areas.is_top
            when 'with_series' then areas.is_leaf or areas.is_overlay or series.area_id is not null
            else coalesce(placed.counts_as != 'special', true) or series.area_id is not null
        end as fits_area,
        case declared.dates
            when 'any' then true
            when 'scope' then scope_dates.row_key is not null
            when 'censuses' then placed.row_date in (studies.start_date, studies.end_date)
            when 'until_the_end' then placed.row_date <= studies.end_date
            when 'after_the_opening'
                then placed.row_date > studies.start_date and placed.row_date <= studies.end_date
            when 'years'
                then
                    year(placed.row_date) >= year(studies.start_date)
                    and year(placed.row_date) <= year(studies.end_date)
            when 'falling_due'
                then
                    {% set lag = popest.months_to_build('placed', 'studies') %}
                    {{ popest.add_months('placed.row_date', lag) }} > studies.start_date
                    and {{ popest.add_months('placed.first_day', lag) }}
                    + cast(studies.has_fiscal_years and placed.other_date is not null as int)
                    <= studies.end_date
            when 'estimates' then placed.row_date between studies.start_date and studies.last_date
            when 'series'
                then
                    placed.row_date between studies.start_date and studies.last_date
                    or placed.table_name = 'postcensal_estimates'
                    and placed.row_date = closing_figures.row_date
            else
                placed.row_date between studies.start_date and studies.end_date and (
                    studies.closure is not null or placed.first_day <= studies.end_date
                    or placed.row_date = studies.end_date
                )
        end as fits_date,
        declared.dates = 'estimates' and estimates.area_id is null as lacks_estimate,
        placed.table_name like '%characteristics' and declared.dates != 'scope'
        {% if popest.reads('cells') %}
        and placed.user_id not in (select study_id from {{ ref('int_popest__cells') }})
        {% endif %}
            as lacks_cells,
        concat_ws(' ', declared.measures, case
            when declared.dates = 'estimates' then estimates.measures
            when placed.table_name = 'postcensal_estimates' then series.measures
            else study_measures.measures
        end) as measures,
        {% for measure in measures %}
        placed.has_{{ measure }} and coalesce(placed.precedence = rivals.for_{{ measure }}, true)
            as gives_{{ measure }},
        {% endfor %}
        coalesce(placed.precedence = rivals.precedence, true) as is_first
    from placed
    inner join studies on placed.user_id = studies.study_id
    inner join study_measures on placed.user_id = study_measures.study_id
    left join declared
        on studies.method = declared.method and placed.table_name = declared.table_name
    left join {{ ref('int_popest__areas') }} as areas
        on placed.user_id = areas.study_id and placed.closing_id = areas.area_id
    left join series on placed.user_id = series.study_id and placed.closing_id = series.area_id
    left join estimates
        on placed.user_id = estimates.study_id and placed.closing_id = estimates.area_id
            and placed.row_date = estimates.estimate_date
    left join scope_areas
        on placed.user_id = scope_areas.study_id and placed.table_name = scope_areas.table_name
            and placed.closing_id = scope_areas.area_id
    left join scope_dates
        on placed.user_id = scope_dates.user_id and placed.table_name = scope_dates.table_name
            and placed.closing_id = scope_dates.closing_id and placed.row_key = scope_dates.row_key
    left join closing_figures
        on placed.user_id = closing_figures.user_id
            and placed.closing_id = closing_figures.closing_id
    left join rivals
        on placed.user_id = rivals.user_id and placed.table_name = rivals.table_name
            and placed.row_key = rivals.row_key
),

columns_used as (
    select
        *,
        {{ popest.given_measures(read='measures', are_read=true) }} as read_columns,
        {{ popest.given_measures(read='measures', are_read=false) }} as unread_columns,
        has_{{ measures | join(' or has_') }} as has_measures
    from judged
),

parts as (
    select distinct study_id, area_id, table_name, kind, row_date
    from {{ ref('int_popest__partial_figures') }}
    where is_left_out
)

select
    used.user_id as study_id,
    used.table_name,
    used.source_file,
    used.source_line,
    used.row_key,
    used.row_count,
    used.found_id as supplied_area_id,
    used.closing_id as area_id,
    used.row_date,
    coalesce(used.kind, '') as kind,
    used.study_id is not null as names_study,
    used.source_series is not null or used.mart_study_id is not null as is_from_elsewhere,
    used.is_in_study,
    used.unread_columns,
    case
        when used.closing_id is null then 'the area is not in the study'
        when not used.is_read then 'the method does not read this table'
        when used.is_of_other_series then 'it belongs to the series of another census'
        when used.is_of_other_export then 'it is of another study in the export'
        when not used.fits_kind then 'the method does not read the kind ' || used.kind
        when used.table_name = 'area_changes' and not used.fits_date
            then 'it comes after the study, so only linked_estimates may follow it'
        when used.fits_area and not coalesce(used.fits_date, false)
            or not coalesce(used.is_in_study or used.fits_date, true)
            then 'the study does not read that date'
        when parts.area_id is not null then 'it covers only part of an area that was merged'
        when not used.fits_area then 'the method does not read it for that area'
        when used.lacks_cells then 'the study has no series by characteristic'
        when used.lacks_estimate then 'no estimate is made for that date'
        when coalesce(used.read_columns, used.unread_columns) is null
            and (used.has_measures or not used.is_first)
            then 'a more specific row replaces it'
        when used.has_measures and used.read_columns is null
            then 'the study does not estimate its measures'
    end as reason
from columns_used as used
left join parts
    on used.user_id = parts.study_id and used.closing_id = parts.area_id
        and used.table_name = parts.table_name and coalesce(used.kind, '') = parts.kind
        and used.row_date = parts.row_date
