# The worked example of docs/methods/arizona_sdo.md. Its places are invented.
unit_tests:
  - name: arizona_sdo_special_census
    model: int_popest__arizona_sdo_2_special_census
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      4,706 * (6,050 / 5,365.19) ^ (1,552 / 1,979), and nothing after the special census.
    given:
      - input: ref('int_popest__arizona_sdo_1_postcensal')
        format: csv
        rows: |
          study_id,area_id,measure,closure,start_date,end_date,estimate_date,postcensal,special_censuses
          s,a,population,das_gupta,2000-04-01,2010-04-01,2000-04-01,3100,steps
          s,a,population,das_gupta,2000-04-01,2010-04-01,2004-07-01,4706,steps
          s,a,population,das_gupta,2000-04-01,2010-04-01,2005-09-01,5365.19,steps
          s,a,population,das_gupta,2000-04-01,2010-04-01,2010-04-01,7732.85,steps
      - input: ref('int_popest__census')
        format: csv
        rows: |
          study_id,area_id,measure,census_date,kind,adjusted
          s,a,population,2000-04-01,decennial,3100
          s,a,population,2005-09-01,special,6050
          s,a,population,2010-04-01,decennial,8700
    expect:
      format: csv
      rows: |
        estimate_date,value
        2000-04-01,3100
        2004-07-01,5170.8941
        2005-09-01,6050

  - name: arizona_sdo_decade
    model: int_popest__arizona_sdo_3_decade
    config: *own_project
    description: >-
      5,170.89 * (8,700 / 7,732.85) ^ (1,552 / 3,652). The series no longer meets the special
      census.
    given:
      - input: ref('int_popest__arizona_sdo_1_postcensal')
        format: csv
        rows: |
          study_id,area_id,measure,closure,start_date,end_date,estimate_date,postcensal
          s,a,population,das_gupta,2000-04-01,2010-04-01,2000-04-01,3100
          s,a,population,das_gupta,2000-04-01,2010-04-01,2004-07-01,4706
          s,a,population,das_gupta,2000-04-01,2010-04-01,2005-09-01,5365.19
          s,a,population,das_gupta,2000-04-01,2010-04-01,2010-04-01,7732.85
      - input: ref('int_popest__arizona_sdo_2_special_census')
        format: csv
        rows: |
          study_id,area_id,measure,estimate_date,value
          s,a,population,2000-04-01,3100
          s,a,population,2004-07-01,5170.89
          s,a,population,2005-09-01,6050
      - input: ref('int_popest__census')
        format: csv
        rows: |
          study_id,area_id,measure,census_date,kind,adjusted
          s,a,population,2000-04-01,decennial,3100
          s,a,population,2005-09-01,special,6050
          s,a,population,2010-04-01,decennial,8700
    expect:
      format: csv
      rows: |
        estimate_date,value
        2000-04-01,3100
        2004-07-01,5436.4482
        2005-09-01,6448.9554
        2010-04-01,8700
