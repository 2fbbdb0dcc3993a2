# The worked example of docs/methods/alaska_dolwd.md. Its places are invented.
unit_tests:
  - name: alaska_dolwd_initial
    model: int_popest__alaska_dolwd_1_initial
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      9,000 people outside the military and group quarters, times 8,400 / 8,000.
    given:
      - input: ref('int_popest__alaska_dolwd_studies')
        format: csv
        rows: |
          study_id,area_id
          s,state
      - {input: ref('int_popest__alaska_dolwd_borrowed_ratios'), rows: []}
      - input: ref('int_popest__alaska_dolwd_applicants')
        format: csv
        rows: |
          study_id,area_id,start_date,estimate_date,population,group_quarters_population,military_population,eligible
          s,a,2010-04-01,2010-04-01,10000,600,400,8000
          s,a,2010-04-01,2011-07-01,10000,600,400,8400
    expect:
      format: csv
      rows: |
        estimate_date,initial_estimate
        2010-04-01,9000
        2011-07-01,9450

  - name: alaska_dolwd_controlled
    model: int_popest__alaska_dolwd_2_controlled
    config: *own_project
    description: >-
      The state has 21,380 people, or 20,400 without military and group quarters. Its boroughs add
      up to 20,000, so the factor is 1.02.
    given:
      - input: ref('int_popest__alaska_dolwd_studies')
        format: csv
        rows: |
          study_id,area_id
          s,state
      - input: ref('int_popest__alaska_dolwd_1_initial')
        format: csv
        rows: |
          study_id,area_id,estimate_date,is_overlay,initial_estimate
          s,a,2011-07-01,false,9450
          s,b,2011-07-01,false,10550
      - input: ref('int_popest__alaska_dolwd_controls')
        format: csv
        rows: |
          study_id,area_id,estimate_date,value
          s,state,2011-07-01,20400
      - input: ref('int_popest__ancestors')
        format: csv
        rows: |
          study_id,area_id,ancestor_id,distance
          s,a,state,1
          s,b,state,1
    expect:
      format: csv
      rows: |
        area_id,value
        a,9639
        b,10761

  - name: alaska_dolwd_control
    model: int_popest__alaska_dolwd_controls
    config: *own_project
    description: >-
      21,380 less 980 in military and group quarters. A control on households is taken as it is.
    given:
      - input: ref('int_popest__alaska_dolwd_facilities')
        format: csv
        rows: |
          study_id,area_id,estimate_date,is_overlay,group_quarters_population,military_population
          s,state,2011-07-01,false,580,400
          t,state,2011-07-01,false,580,400
      - input: ref('int_popest__figures')
        format: csv
        rows: |
          study_id,area_id,source,figure_date,population,household_population
          s,state,control,2011-07-01,21380,
          t,state,control,2011-07-01,,20000
      - input: ref('int_popest__ancestors')
        format: csv
        rows: |
          study_id,area_id,ancestor_id,distance
          s,state,state,0
          t,state,state,0
    expect:
      format: csv
      rows: |
        study_id,value
        s,20400
        t,20000

  - name: alaska_dolwd_final
    model: int_popest__alaska_dolwd_3_final
    config: *own_project
    description: >-
      9,639, plus the 1,000 of the census less the 20 that its facilities lost.
    given:
      - input: ref('int_popest__alaska_dolwd_2_controlled')
        format: csv
        rows: |
          study_id,area_id,estimate_date,value
          s,a,2011-07-01,9639
      - input: ref('int_popest__alaska_dolwd_facilities')
        format: csv
        rows: |
          study_id,area_id,estimate_date,group_quarters_population,military_population
          s,a,2011-07-01,580,400
    expect:
      format: csv
      rows: |
        population
        10619
