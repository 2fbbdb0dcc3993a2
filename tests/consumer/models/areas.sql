select 'county' as area_id, null as parent_id, 'invented' as "owner's note"  -- noqa: RF05
union all
select 'north', 'county', null
union all
select 'south', 'county', null
