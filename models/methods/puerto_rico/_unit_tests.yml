# The worked example of docs/methods/puerto_rico.md. Its places are invented.
unit_tests:
  - name: puerto_rico_top_area
    model: int_popest__puerto_rico_top_margin
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      Halfway through, the top area's girls are 1,100 * sqrt(1.44).
    given:
      - input: ref('int_popest__puerto_rico_series')
        format: csv
        rows: |
          study_id,area_id,estimate_date,cell_id,is_top,is_leaf,closure,q,f,p0,q0,p1,q1
          s,top,2005-04-01,1,true,false,das_gupta,1100,0.5,1000,1000,1440,1000
          s,a,2005-04-01,1,false,true,das_gupta,0,0.5,500,500,700,0
          s,b,2005-04-01,1,false,true,das_gupta,0,0.5,500,500,740,0
      - input: ref('int_popest__figures')
        rows: []
      - input: ref('int_popest__cell_figures')
        rows: []
    expect:
      format: csv
      rows: |
        area_id,unrounded,rounded
        top,1320,1320

  - name: puerto_rico_leaves
    model: int_popest__puerto_rico_cells
    config: *own_project
    description: >-
      Straight lines of 600 and 620 are scaled by 1,320 / 1,220.
    given:
      - input: ref('int_popest__puerto_rico_series')
        format: csv
        rows: |
          study_id,area_id,estimate_date,cell_id,is_top,is_leaf,closure,q,f,p0,q0,p1,q1
          s,top,2005-04-01,1,true,false,das_gupta,1100,0.5,1000,1000,1440,1000
          s,a,2005-04-01,1,false,true,das_gupta,0,0.5,500,500,700,0
          s,b,2005-04-01,1,false,true,das_gupta,0,0.5,500,500,740,0
      - input: ref('int_popest__puerto_rico_top_margin')
        format: csv
        rows: |
          study_id,estimate_date,cell_id,unrounded,rounded
          s,2005-04-01,1,1320,1320
    expect:
      format: csv
      rows: |
        area_id,on_line,unrounded,rounded
        a,600,649.1803,649
        b,620,670.8197,671
