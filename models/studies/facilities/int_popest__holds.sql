{{ config(enabled=popest.reads('facility_counts')) }}

-- The areas whose group quarters are held, on each date that a hold lasts.
{% if popest.reads('area_overrides') %}
select
    holds.study_id, holds.area_id, dates.estimate_date,
    {{ popest.sorted_list('holds.reason') }} as reason
from {{ ref('int_popest__area_overrides') }} as holds
inner join {{ ref('int_popest__studies') }} as studies on holds.study_id = studies.study_id
inner join {{ ref('int_popest__facility_dates') }} as dates on holds.study_id = dates.study_id
where studies.reads_overrides and holds.setting = 'hold_group_quarters'
    and coalesce(dates.estimate_date <= holds.until_date, true)
group by holds.study_id, holds.area_id, dates.estimate_date
{% else %}
select study_id, study_id as area_id, estimate_date, study_id as reason
from {{ ref('int_popest__facility_dates') }}
where false
{% endif %}
