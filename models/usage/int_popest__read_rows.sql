{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- The measures that a study's method reads of each row, or the reason for which it reads none. That
-- follows from its declaration: macros/project/uses.sql has the words.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
),

-- A special census on the day of a decennial one is substituted for it.
given as (
    select
        found.*,
        case
            when found.table_name = 'census_counts'
                and found.row_date in (studies.start_date, studies.end_date) then 'decennial'
            else found.kind
        end as counts_as,
        {{ popest.declaring_method('studies', 'found.table_name') }} as declared_by,
        studies.takes_stock and found.table_name = 'postcensal_estimates'
        and found.mart_study_id is null as may_be_stock
    from {{ ref('int_popest__found_rows') }} as found
    inner join studies on found.study_id = studies.study_id
),

declared as (
    {{ popest.declared_uses() }}
),

scope as (
    {{ popest.from_methods('scope') }}
    {% if popest.is_declared('has_fiscal_years') %}
    union all
    select * from {{ ref('int_popest__start_scope') }}
    {% endif %}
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
        given.study_id, given.table_name, given.area_id, given.row_key
    from given
    inner join scope
        on given.study_id = scope.study_id and given.table_name = scope.table_name
            and given.area_id = scope.area_id
    where given.row_date between scope.first_date and scope.last_date
        and coalesce(given.kind = scope.kind, true)
),

stock as (
    {% if popest.reads('housing') %}
    select study_id, area_id, given_date, {{ popest.sorted_list('measure', ' ') }} as measures
    from {{ ref('int_popest__stock_figures') }}
    group by study_id, area_id, given_date
    {% else %}
    select study_id, area_id, start_date as given_date, method as measures from studies
    where false
    {% endif %}
),

cohorts as (
    {% if popest.reads('cohorts') %}
    select distinct study_id, slice_date from {{ ref('int_popest__cohort_slices') }}
    {% else %}
    select study_id, start_date as slice_date from studies
    where false
    {% endif %}
),

-- The first figure after the closing census may be needed to read the series at it.
closing_figures as (
    select study_id, area_id, min(figure_date) as row_date
    from (
        select figures.* from {{ ref('int_popest__figures') }} as figures
        inner join studies on figures.study_id = studies.study_id
        where studies.uses_censuses and figures.source = 'postcensal'
            and figures.figure_date >= studies.end_date
    ) as later
    group by study_id, area_id
)

select
    given.*,
    case
        when given.area_id is null then 'outside_study'
        when given.may_be_stock then null
        when declared.method is null then 'table_not_read'
        when given.table_name like '%characteristics' and declared.dates != 'scope'
            and studies.cells = 'unused' then 'table_not_read'
        when given.counts_as = 'special' and studies.special_censuses = 'unused'
            then 'kind_not_read'
        when declared.kinds = '' and coalesce(scope_areas.kinds, '') = '' then null
        when not {{ popest.has_word(
            "coalesce(nullif(declared.kinds, ''), scope_areas.kinds)", 'given.counts_as'
        ) }} then 'kind_not_read'
    end as unread_reason,
    given.may_be_stock and areas.is_leaf or declared.method is not null and case declared.areas
        when 'scope' then scope_areas.area_id is not null
        when 'top' then areas.is_top
        when 'main' then not areas.is_overlay
        when 'leaves' then areas.is_leaf
        when 'leaves_and_top' then areas.is_leaf or areas.is_top
        when 'with_series' then areas.is_leaf or areas.is_overlay or series.area_id is not null
        else
            coalesce(given.counts_as != 'special', true) or series.area_id is not null
            or not areas.is_overlay and studies.special_censuses = 'rebases'
    end as fits_area,
    stock.area_id is not null or declared.method is not null and case declared.dates
        when 'any' then true
        when 'scope' then scope_dates.row_key is not null
        when 'censuses' then given.row_date in (studies.start_date, studies.end_date)
        when 'until_the_end' then given.row_date <= studies.end_date
        when 'from_the_opening' then given.row_date >= studies.start_date
        when 'two_censuses' then cohorts.study_id is not null
        when 'after_the_opening'
            then given.row_date > studies.start_date and given.row_date <= studies.end_date
        when 'years'
            then
                given.row_date >= {{ popest.add_months('studies.start_date', -6) }}
                and given.row_date <= {{ popest.add_months('studies.end_date', 6) }}
        when 'falling_due' then true
        when 'estimates' then given.is_in_study
        when 'series'
            then
                given.is_in_study or given.table_name = 'postcensal_estimates'
                and given.row_date = closing_figures.row_date
        else
            given.row_date between studies.start_date and studies.end_date and (
                studies.closure is not null or given.row_date = studies.end_date
                or coalesce(given.other_date, given.row_date) <= studies.end_date
            )
    end as fits_date,
    declared.dates = 'estimates' and estimates.area_id is null
    and scope_dates.row_key is null as lacks_estimate,
    given.table_name like '%characteristics' and declared.dates != 'scope'
    {% if popest.reads('cells') %}
    and given.study_id not in (select study_id from {{ ref('int_popest__cells') }})
    {% endif %}
        as lacks_cells,
    concat(
        ' ', coalesce(stock.measures, ''), ' ',
        coalesce(case
            when not given.may_be_stock or scope_dates.row_key is not null then declared.measures
        end, ''),
        ' ', replace(coalesce(case
            when declared.dates = 'estimates' and scope_dates.row_key is null
                then estimates.measures
            when given.table_name = 'postcensal_estimates' then series.measures
            else study_measures.measures
        end, ''), ',', ''), ' '
    ) as measures
from given
inner join studies on given.study_id = studies.study_id
inner join study_measures on given.study_id = study_measures.study_id
left join declared
    on given.declared_by = declared.method and given.table_name = declared.table_name
left join cohorts on given.study_id = cohorts.study_id and given.row_date = cohorts.slice_date
left join {{ ref('int_popest__areas') }} as areas
    on given.study_id = areas.study_id and given.area_id = areas.area_id
left join series on given.study_id = series.study_id and given.area_id = series.area_id
left join estimates
    on given.study_id = estimates.study_id and given.area_id = estimates.area_id
        and given.row_date = estimates.estimate_date
left join scope_areas
    on given.study_id = scope_areas.study_id and given.table_name = scope_areas.table_name
        and given.area_id = scope_areas.area_id
left join scope_dates
    on given.study_id = scope_dates.study_id and given.table_name = scope_dates.table_name
        and given.area_id = scope_dates.area_id and given.row_key = scope_dates.row_key
left join stock
    on given.may_be_stock and given.study_id = stock.study_id and given.area_id = stock.area_id
        and given.row_date = stock.given_date
left join closing_figures
    on given.study_id = closing_figures.study_id
        and given.area_id = closing_figures.area_id
