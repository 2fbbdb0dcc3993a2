# The worked example of docs/methods/arizona_oeo.md. Its places are invented.
unit_tests:
  - name: arizona_oeo_housing
    model: int_popest__arizona_oeo_b_housing
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb') | as_bool }}"
    description: >-
      16,500 people in households, and 100 units built in the year at 2.5 persons. The 40 units of
      earlier years count in the stock alone.
    given:
      - input: ref('int_popest__arizona_oeo_studies')
        format: csv
        rows: |
          study_id,start_date,end_date,housing_weight
          s,2020-04-01,2023-07-01,0.5
      - input: ref('int_popest__arizona_oeo_previous')
        format: csv
        rows: |
          study_id,area_id,county_id,previous_date,household_population
          s,a,c,2022-07-01,16500
      - input: ref('int_popest__counts')
        format: csv
        rows: |
          study_id,area_id,census_date,household_population,housing_units
          s,a,2020-04-01,16000,6400
      - input: ref('int_popest__housing_flows')
        format: csv
        rows: |
          study_id,area_id,units,first_day,last_day,counted_after,counted_until
          s,a,40,2021-01-15,2021-01-15,2020-04-01,9999-12-31
          s,a,100,2023-01-15,2023-01-15,2020-04-01,9999-12-31
      - input: ref('int_popest__annexations')
        rows: []
      - input: ref('int_popest__adjustments')
        rows: []
    expect:
      format: csv
      rows: |
        persons_per_unit,housing_units,change,household_population
        2.5,6540,250,16750

  - name: arizona_oeo_composite
    model: int_popest__arizona_oeo_c_composite
    config: *own_project
    description: >-
      A total of 17,000, here in one age group, grows 2.5% with its indicator.
    given:
      - input: ref('int_popest__arizona_oeo_studies')
        format: csv
        rows: |
          study_id,start_date,end_date,housing_weight
          s,2020-04-01,2023-07-01,0.5
      - input: ref('int_popest__arizona_oeo_indicators')
        format: csv
        rows: |
          study_id,area_id,age,estimate_date,weight,value
          s,c,18,2022-07-01,1,8000
          s,c,18,2023-07-01,1,8200
      - input: ref('int_popest__arizona_oeo_age_shares')
        format: csv
        rows: |
          study_id,area_id,age,age_share
          s,c,18,1
      - input: ref('int_popest__arizona_oeo_previous')
        format: csv
        rows: |
          study_id,county_id,county_population
          s,c,17000
    expect:
      format: csv
      rows: |
        indicator_ratio,value
        1.025,17425

  - name: arizona_oeo_control
    model: int_popest__arizona_oeo_d_control
    config: *own_project
    description: >-
      The average of 16,750 and of 17,425 less 600 in group quarters.
    given:
      - input: ref('int_popest__arizona_oeo_studies')
        format: csv
        rows: |
          study_id,start_date,end_date,housing_weight
          s,2020-04-01,2023-07-01,0.5
      - input: ref('int_popest__arizona_oeo_a_group_quarters')
        format: csv
        rows: |
          study_id,area_id,value
          s,a,600
      - input: ref('int_popest__arizona_oeo_b_housing')
        format: csv
        rows: |
          study_id,area_id,county_id,household_population
          s,a,c,16750
      - input: ref('int_popest__arizona_oeo_c_composite')
        format: csv
        rows: |
          study_id,area_id,estimate_date,value
          s,c,2023-07-01,17425
      - input: ref('int_popest__adjustments')
        rows: []
      - input: ref('int_popest__arizona_oeo_previous')
        rows: []
    expect:
      format: csv
      rows: |
        by_housing,by_composite,control
        16750,16825,16787.5
