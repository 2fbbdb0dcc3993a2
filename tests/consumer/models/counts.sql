select area_id, '2000-04-01' as census_date, 1000 as population from {{ ref('areas') }}
where parent_id is not null
union all
select area_id, '2010-04-01', 1440 from {{ ref('areas') }}
where parent_id is not null
