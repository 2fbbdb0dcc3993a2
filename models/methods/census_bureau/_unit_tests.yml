# The worked example of docs/methods/census_bureau.md. Its places are invented.
unit_tests:
  - name: census_bureau_totals
    model: int_popest__census_bureau_totals
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      Halfway through, 1,100 * sqrt(1,440 / 1,000) and 100 * sqrt(81 / 100). In July, households are
      1,440 * 1.01 and group quarters are held.
    given:
      - input: ref('int_popest__checked_studies')
        format: csv
        rows: |
          study_id,method,closure,start_date,end_date
          s,census_bureau,das_gupta,2000-04-01,2010-04-01
      - input: ref('int_popest__postcensal')
        format: csv
        rows: |
          study_id,area_id,has_components,measure,estimate_date,postcensal
          s,a,true,household_population,2000-04-01,1000
          s,a,true,household_population,2005-04-01,1100
          s,a,true,household_population,2010-04-01,1000
          s,a,true,household_population,2010-07-01,1010
          s,a,true,group_quarters_population,2000-04-01,100
          s,a,true,group_quarters_population,2005-04-01,100
          s,a,true,group_quarters_population,2010-04-01,100
          s,a,true,group_quarters_population,2010-07-01,120
      - input: ref('int_popest__census')
        format: csv
        rows: |
          study_id,area_id,kind,measure,census_date,adjusted
          s,a,decennial,household_population,2000-04-01,1000
          s,a,decennial,household_population,2010-04-01,1440
          s,a,decennial,group_quarters_population,2000-04-01,100
          s,a,decennial,group_quarters_population,2010-04-01,81
    expect:
      format: csv
      rows: |
        measure,estimate_date,value
        household_population,2000-04-01,1000
        household_population,2005-04-01,1320
        household_population,2010-04-01,1440
        household_population,2010-07-01,1454.4
        group_quarters_population,2000-04-01,100
        group_quarters_population,2005-04-01,90
        group_quarters_population,2010-04-01,81
        group_quarters_population,2010-07-01,81

  - name: census_bureau_top_cells
    model: int_popest__census_bureau_top_cells
    config: *own_project
    description: >-
      The same households as a cell of the top area, which in July changes by 1,010 - 1,000.
    given:
      - input: ref('int_popest__census_bureau_cell_series')
        format: csv
        rows: |
          estimate_date,is_top,measure,closure,q,f,p0,q0,p1,q1
          2005-04-01,true,household_population,das_gupta,1100,0.5,1000,1000,1440,1000
          2010-07-01,true,household_population,das_gupta,1010,1.025,1000,1000,1440,1000
      - input: ref('int_popest__census_bureau_group_quarters')
        rows: []
      - input: ref('int_popest__cell_dates')
        rows: []
      - input: ref('int_popest__cell_figures')
        rows: []
    expect:
      format: csv
      rows: |
        estimate_date,value,rule
        2005-04-01,1320,das_gupta
        2010-07-01,1450,additive change since the census
