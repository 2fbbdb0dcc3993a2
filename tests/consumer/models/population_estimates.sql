-- Named like one of popest's marts, to show that the two do not clash.
select area_id, date '2005-04-01' as estimate_date, 1100e0 as population from {{ ref('areas') }}
where parent_id is not null
union all
select area_id, date '2010-04-01', 1000e0 from {{ ref('areas') }}
where parent_id is not null
