{{ config(enabled=popest.is_given('ledger')) }}

-- What each figure of a postcensal study is made of, by cause: the method's parts, and what the
-- controls then added. A series that starts from an estimate has that date too.
with given as (
    select * from ({{ popest.from_methods('ledger') }}) as ledger
    where study_id in (select study_id from {{ ref('int_popest__totals') }})
),

own_parts as (
    select
        given.study_id, given.area_id, given.estimate_date, given.cause, measures.measure,
        {{ popest.measure_value('given', names=popest.ledger_measures()) }} as value,
        given.special_census_date
    from given
    cross join {{ popest.each_measure(popest.ledger_measures() | list) }} as measures
),

parts as (
    select * from own_parts
    union all
    select
        study_id, area_id, estimate_date, 'control' as cause, measure, value - unbenched as value,
        null as special_census_date
    from {{ ref('int_popest__benched') }}
    where (study_id, measure) in (
            select study_id, measure from own_parts
            where value is not null
        )
)

select
    study_id, area_id, estimate_date, measure, cause, sum(value) as value,
    max(special_census_date) as special_census_date
from parts
where value is not null
group by study_id, area_id, estimate_date, measure, cause
