select
    'ours' as study_id, 'census_bureau' as method, 'county' as area_id,
    date '2000-04-01' as start_date, date '2010-04-01' as end_date
