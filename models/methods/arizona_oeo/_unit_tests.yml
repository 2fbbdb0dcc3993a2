# The worked example of docs/methods/arizona_oeo.md. Its places are invented.
unit_tests:
  - name: arizona_oeo_composite
    model: int_popest__arizona_oeo_c_composite
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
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
      - {input: ref('int_popest__year_steps'), rows: []}
      - input: ref('int_popest__housing_a_group_quarters')
        format: csv
        rows: |
          study_id,area_id,year_number,value
          s,a,1,600
      - input: ref('int_popest__housing_b_units')
        format: csv
        rows: |
          study_id,area_id,county_id,year_number,estimate_date,change,correction,controlled_people
          s,a,c,1,2023-07-01,250,0,0
      - input: ref('int_popest__arizona_oeo_c_counties')
        format: csv
        rows: |
          study_id,area_id,estimate_date,ratio,late_population
          s,c,2023-07-01,1.025,0
      - {input: ref('int_popest__housing_b_recounts'), rows: []}
      - {input: ref('int_popest__supplied_controls'), rows: []}
      - {input: ref('int_popest__ancestors'), rows: []}
      - {input: ref('int_popest__checked_studies'), rows: []}
    expect:
      format: csv
      rows: |
        household_population,composite,by_composite,control
        16750,17425,16825,16787.5
