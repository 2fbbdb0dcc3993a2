# The worked example of docs/methods/housing_unit.md. Its place is invented.
unit_tests:
  - name: housing_unit_changes
    model: int_popest__housing_unit_3_changes
    # A test of popest's code, which a project that installs popest is spared.
    config:
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      1,100 units go from 90% to 92% occupied, at 2.5 persons. Then their 1,012 households go from
      2.5 persons to 2.4.
    given:
      - input: ref('int_popest__housing_b_units')
        format: csv
        rows: |
          study_id,area_id,estimate_date,year_number,base_housing,housing_units,built,annexed_units
          s,a,2020-04-01,1,1000,1000,0,0
          s,a,2021-07-01,2,1000,1100,100,0
      - input: ref('int_popest__housing_unit_2_household_size')
        format: csv
        rows: |
          study_id,area_id,rate_date,year_number,occupancy,household_size,size_from,surplus,surplus_at_census
          s,a,2020-04-01,1,0.9,2.5,a,0,0
          s,a,2021-07-01,2,0.92,2.4,a,-0.042,0
      - {input: ref('int_popest__housing_b_recounts'), rows: []}
      - {input: ref('int_popest__housing_b_specials'), rows: []}
    expect:
      format: csv
      rows: |
        year_number,occupied_units,by_occupancy,by_household_size
        1,900,0,0
        2,1012,55,-101.2
