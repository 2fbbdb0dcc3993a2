unit_tests:
  - name: permits_give_way_to_completions_of_their_structure
    model: int_popest__replaced_permits
    # A test of popest's code, which a project that installs popest is spared.
    config:
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      Completions without a structure replace the single-family permits that fall due in their year, and not the mobile homes.
    given:
      - input: ref('int_popest__housing_changes')
        format: csv
        rows: |
          study_id,area_id,table_name,kind,structure,units,is_counted,period_start,first_day,last_day,reported_after,reported_until
          s,a,housing_changes,completion,,90,true,2021-07-01,2021-07-02,2022-07-01,2021-07-01,2022-07-01
          s,a,housing_changes,permit,single_family,98,true,2021-07-01,2022-01-02,2023-01-01,2022-01-01,2023-01-01
          s,a,housing_changes,permit,mobile_home,40,true,2021-07-01,2021-07-02,2022-07-01,2021-07-01,2022-07-01
    expect:
      format: csv
      rows: |
        of_structure,replaced_after,replaced_until,is_replaced
        single_family,2021-07-01,2022-07-01,true
