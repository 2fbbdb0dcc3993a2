with studies as (
    {{ popest.studies_of('bench') }}
),

series as (
    {{ popest.own_rows('int_popest__postcensal') }}
)

{{ popest.step('series', 1, 'existing series', value='postcensal', role="'estimate'") }}
