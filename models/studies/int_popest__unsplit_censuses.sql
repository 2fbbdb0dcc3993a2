{{ config(enabled=popest.has_input()) }}

-- An opening census that splits no area's total may be taken to have everyone in households.
select studies.study_id, studies.method, studies.start_date as census_date, 0e0 as quartered
from {{ ref('int_popest__studies') }} as studies
where studies.assumes_households and not exists (
        select 1 from {{ ref('int_popest__supplied_figures') }} as supplied
        where supplied.study_id = studies.study_id and supplied.source = 'census'
            and supplied.figure_date = studies.start_date
            and supplied.measure in ('household_population', 'group_quarters_population')
    )
