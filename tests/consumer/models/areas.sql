select 'county' as area_id, null as parent_id, 'invented' as "owner's note"
union all
select 'north', 'county', null
union all
select 'south', 'county', null
