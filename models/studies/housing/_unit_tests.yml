unit_tests:
  - name: housing_falls_due_by_its_lag_and_the_fiscal_year
    model: int_popest__housing_periods
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      Permits of 2019 fall due six months on. A fiscal period that ends on census day has that day after the
      census; a completion on that one day does not. A study of completions alone does not count permits.
    given:
      - input: ref('int_popest__studies')
        format: csv
        rows: |
          study_id,reads_housing,housing_source,has_fiscal_years,start_date,end_date,single_family_lag,built_share
          s,true,completions,true,2020-04-01,2023-07-01,6,0.98
      - input: ref('int_popest__estimate_days')
        rows: [{study_id: s, estimate_month: 7, estimate_day: 1}]
      - input: ref('int_popest__input_rows')
        format: csv
        rows: |
          table_name,kind,structure,other_date,row_date
          building_permits,permit,single_family,2019-01-01,2019-12-31
          housing_changes,completion,,2020-01-01,2020-04-01
          housing_changes,completion,,,2020-04-01
    expect:
      format: csv
      rows: |
        kind,factor,first_day,last_day,is_counted,falls_in_study
        permit,0.98,2019-07-02,2020-07-01,false,true
        completion,1,2020-01-02,2020-04-02,true,true
        completion,1,2020-04-01,2020-04-01,true,false
