select
    study_id,
    area_id,
    facility_id,
    kind,
    report_date,
    sum({{ popest.whole_share('population') }}) as population
from (
    {{ popest.study_rows(ref('stg_popest__facility_counts'), 'report_date', ['facility_id', 'kind'], ['population']) }}
) as supplied
where population is not null
group by study_id, area_id, facility_id, kind, report_date
