select * from ({{ popest.study_table('areas') }}) as areas
where area_id is not null
