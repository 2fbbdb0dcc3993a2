# The worked example of docs/methods/components.md. Its county is invented.
unit_tests:
  - name: components_carried
    model: int_popest__components_4_carried
    # A test of popest's code, which a project that installs popest is spared.
    config:
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: A control adds 30 people in 2021, and 2022 keeps them.
    given:
      - input: ref('int_popest__components_2_uncontrolled')
        format: csv
        rows: |
          study_id,area_id,estimate_date,year_number,base,value
          s,a,2020-07-01,0,10000,10010
          s,a,2021-07-01,1,10000,10070
          s,a,2022-07-01,2,10000,10050
      - input: ref('int_popest__components_3_controls')
        rows: [{study_id: s, area_id: a, estimate_date: 2021-07-01, added: 30}]
    expect:
      format: csv
      rows: |
        year_number,value
        0,10010
        1,10070
        2,10080
