# The worked example of sections A and B. Its places are invented.
unit_tests:
  - name: housing_units_and_their_people
    model: int_popest__housing_b_units
    # A test of popest's code, which a project that installs popest is spared.
    config:
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      100 units built in the year at 2.5 persons. The 40 units of earlier years count in the stock
      alone.
    given:
      - input: ref('int_popest__housing_b_years')
        format: csv
        rows: |
          year_number,base_housing,persons_per_unit,built,built_in_year,annexed_units,annexed_in_year
          0,6400,2.5,40,0,0,0
          1,6400,2.5,140,100,0,0
      - {input: ref('int_popest__housing_b_recounts'), rows: []}
      - {input: ref('int_popest__housing_b_specials'), rows: []}
      - {input: ref('int_popest__housing_b_controls'), rows: []}
    expect:
      format: csv
      rows: |
        year_number,housing_units,change
        0,6440,0
        1,6540,250
