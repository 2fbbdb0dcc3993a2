select 'county' as area_id, null as parent_id
union all
select 'north', 'county'
union all
select 'south', 'county'
