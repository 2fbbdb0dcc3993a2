with studies as (
    {{ popest.studies_of('arizona_oeo') }}
),

indicators as (
    select
        indicators.study_id, indicators.area_id, indicators.age, studies.end_date,
        sum(case when indicators.estimate_date < studies.end_date then indicators.weight * indicators.value end) as previous,
        sum(case when indicators.estimate_date = studies.end_date then indicators.weight * indicators.value end) as latest
    from {{ ref('int_popest__arizona_oeo_indicators') }} as indicators
    inner join studies on indicators.study_id = studies.study_id
    group by indicators.study_id, indicators.area_id, indicators.age, studies.end_date
),

counties as (
    select distinct study_id, county_id as area_id, county_population from {{ ref('int_popest__arizona_oeo_previous') }}
),

previous as (
    select shares.*, shares.age_share * counties.county_population as previous_population
    from {{ ref('int_popest__arizona_oeo_age_shares') }} as shares
    inner join counties on shares.study_id = counties.study_id and shares.area_id = counties.area_id
)

select
    previous.study_id,
    previous.area_id,
    indicators.end_date as estimate_date,
    previous.measure,
    previous.previous_population,
    indicators.latest / indicators.previous as indicator_ratio,
    {{ popest.census_ratio('previous.previous_population', 'indicators.previous', 'indicators.latest') }} as value
from previous
inner join indicators on {{ popest.same(['study_id', 'area_id', 'age'], 'previous', 'indicators') }}
