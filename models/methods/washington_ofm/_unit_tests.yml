# The worked example of docs/methods/washington_ofm.md. Its places are invented.
unit_tests:
  - name: washington_ofm_closed
    model: int_popest__washington_ofm_1_closed
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      In year 3, 1,100 * (0.7 + 0.3 * 1,260 / 1,200).
    given:
      - input: ref('int_popest__checked_studies')
        format: csv
        rows: |
          study_id,method,closure,start_date,end_date
          s,washington_ofm,linear_ratio,2000-04-01,2010-04-01
      - input: ref('int_popest__postcensal')
        format: csv
        rows: |
          study_id,area_id,measure,estimate_date,postcensal
          s,a,occupied_units,2000-04-01,1000
          s,a,occupied_units,2003-04-01,1100
          s,a,occupied_units,2010-04-01,1200
      - input: ref('int_popest__census')
        format: csv
        rows: |
          study_id,area_id,measure,census_date,kind,adjusted
          s,a,occupied_units,2000-04-01,decennial,1000
          s,a,occupied_units,2010-04-01,decennial,1260
    expect:
      format: csv
      rows: |
        estimate_date,value
        2000-04-01,1000
        2003-04-01,1116.5
        2010-04-01,1260

  - name: washington_ofm_household_size
    model: int_popest__washington_ofm_2_household_size
    config: *own_project
    description: >-
      Three tenths of the way from 2.6 to 2.5.
    given:
      - input: ref('int_popest__washington_ofm_1_closed')
        format: csv
        rows: |
          study_id,area_id,measure,share,value,opening_date,opening_count,closing_date,closing_count
          s,a,occupied_units,0.3,1116.5,2000-04-01,1000,2010-04-01,1260
      - input: ref('int_popest__counts')
        format: csv
        rows: |
          study_id,area_id,census_date,household_population
          s,a,2000-04-01,2600
          s,a,2010-04-01,3150
    expect:
      format: csv
      rows: |
        occupied_units,household_size,rule
        1116.5,2.57,linear

  - name: washington_ofm_population
    model: int_popest__washington_ofm_3_population
    config: *own_project
    description: >-
      1,116.5 households of 2.57, with 100 people in group quarters and 1,250 units in all.
    given:
      - input: ref('int_popest__washington_ofm_2_household_size')
        format: csv
        rows: |
          study_id,area_id,estimate_date,occupied_units,household_size
          s,a,2003-04-01,1116.5,2.57
      - input: ref('int_popest__washington_ofm_1_closed')
        format: csv
        rows: |
          study_id,area_id,estimate_date,measure,value
          s,a,2003-04-01,group_quarters_population,100
          s,a,2003-04-01,housing_units,1250
    expect:
      format: csv
      rows: |
        household_population,population,occupancy_rate
        2869.405,2969.405,0.8932

  - name: washington_ofm_special_census
    model: int_popest__washington_ofm_4_special_census
    config: *own_project
    description: >-
      A count of 3,000 in year 3 leaves 2,900 in households, and year 4 alone.
    given:
      - input: ref('int_popest__checked_studies')
        format: csv
        rows: |
          study_id,method,special_censuses
          s,washington_ofm,own_year
      - input: ref('int_popest__washington_ofm_3_population')
        format: csv
        rows: |
          study_id,area_id,estimate_date,is_estimate_date,share,group_quarters
          s,a,2003-04-01,true,0.3,100
          s,a,2004-04-01,true,0.4,100
      - input: ref('int_popest__counts')
        format: csv
        rows: |
          study_id,area_id,census_date,kind,population
          s,a,2003-04-01,special,3000
    expect:
      format: csv
      rows: |
        estimate_date,household_population
        2003-04-01,2900
