# The worked example of docs/methods/arizona_oeo.md. Its places are invented.
unit_tests:
  - name: arizona_oeo_housing
    model: int_popest__arizona_oeo_b_housing
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      100 units built in the year at 2.5 persons. The 40 units of earlier years count in the stock
      alone.
    given:
      - input: ref('int_popest__arizona_oeo_b_years')
        format: csv
        rows: |
          year_number,base_housing,persons_per_unit,built,built_in_year,annexed_units,annexed_in_year
          0,6400,2.5,40,0,0,0
          1,6400,2.5,140,100,0,0
      - {input: ref('int_popest__arizona_oeo_b_recounts'), rows: []}
      - {input: ref('int_popest__arizona_oeo_b_specials'), rows: []}
      - {input: ref('int_popest__arizona_oeo_b_controls'), rows: []}
    expect:
      format: csv
      rows: |
        year_number,housing_units,change
        0,6440,0
        1,6540,250

  - name: arizona_oeo_composite
    model: int_popest__arizona_oeo_c_composite
    config: *own_project
    description: >-
      Two age groups start alike. One triples with its indicator, so it has three quarters of the
      next year, in which it grows 2.5%.
    given:
      - &studies
        input: ref('int_popest__arizona_oeo_studies')
        format: csv
        rows: |
          study_id,housing_weight
          s,0.5
      - input: ref('int_popest__arizona_oeo_readings')
        format: csv
        rows: |
          study_id,area_id,age,estimate_date,reading
          s,c,5,2021-07-01,100
          s,c,5,2022-07-01,100
          s,c,5,2023-07-01,100
          s,c,18,2021-07-01,2000
          s,c,18,2022-07-01,6000
          s,c,18,2023-07-01,6150
      - input: ref('int_popest__arizona_oeo_age_shares')
        format: csv
        rows: |
          study_id,area_id,previous_date,age,age_share
          s,c,2021-07-01,5,0.5
          s,c,2021-07-01,18,0.5
    expect:
      format: csv
      rows: |
        estimate_date,age_share,indicator_ratio
        2022-07-01,0.5,1
        2022-07-01,0.5,3
        2023-07-01,0.25,1
        2023-07-01,0.75,1.025

  - name: arizona_oeo_control
    model: int_popest__arizona_oeo_d_control
    config: *own_project
    description: >-
      The average of 16,500 plus 250, and of 17,000 grown by 2.5% less 600 in group quarters.
    given:
      - *studies
      - input: ref('int_popest__arizona_oeo_openings')
        format: csv
        rows: |
          study_id,area_id,year_number,previous_households,previous_county_total
          s,a,1,16500,17000
      - {input: ref('int_popest__arizona_oeo_dates'), rows: []}
      - input: ref('int_popest__arizona_oeo_a_group_quarters')
        format: csv
        rows: |
          study_id,area_id,year_number,value
          s,a,1,600
      - input: ref('int_popest__arizona_oeo_b_housing')
        format: csv
        rows: |
          study_id,area_id,county_id,year_number,estimate_date,change,correction,controlled_people
          s,a,c,1,2023-07-01,250,0,0
      - input: ref('int_popest__arizona_oeo_c_counties')
        format: csv
        rows: |
          study_id,area_id,estimate_date,ratio,late_population
          s,c,2023-07-01,1.025,0
      - {input: ref('int_popest__arizona_oeo_b_recounts'), rows: []}
      - {input: ref('int_popest__supplied_controls'), rows: []}
      - {input: ref('int_popest__ancestors'), rows: []}
      - {input: ref('int_popest__checked_studies'), rows: []}
    expect:
      format: csv
      rows: |
        household_population,composite,by_composite,control
        16750,17425,16825,16787.5
