# The worked example of docs/methods/maricopa_mag.md. Its places are invented.
unit_tests:
  - name: maricopa_mag_forward
    model: int_popest__maricopa_mag_1_forward
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      Halfway through, 480 units at 2.5 persons.
    given:
      - input: ref('int_popest__maricopa_mag_completions')
        format: csv
        rows: |
          study_id,area_id,share,opening_count,opening_housing,closing_count,closing_housing,completed,all_completed
          s,a,0,1000,400,1440,600,0,160
          s,a,0.5,1000,400,1440,600,80,160
          s,a,1,1000,400,1440,600,160,160
    expect:
      format: csv
      rows: |
        share,stock,postcensal
        0,400,1000
        0.5,480,1200
        1,560,1400

  - name: maricopa_mag_backward
    model: int_popest__maricopa_mag_2_backward
    config: *own_project
    description: >-
      Halfway through, 520 units at 2.4 persons.
    given:
      - input: ref('int_popest__maricopa_mag_completions')
        format: csv
        rows: |
          study_id,area_id,share,opening_count,opening_housing,closing_count,closing_housing,completed,all_completed
          s,a,0,1000,400,1440,600,0,160
          s,a,0.5,1000,400,1440,600,80,160
          s,a,1,1000,400,1440,600,160,160
    expect:
      format: csv
      rows: |
        share,stock,postcensal
        0,440,1056
        0.5,520,1248
        1,600,1440

  - name: maricopa_mag_forward_closed
    model: int_popest__maricopa_mag_3_forward_closed
    config: *own_project
    description: >-
      1,200 * sqrt(1,440 / 1,400).
    given:
      - input: ref('int_popest__maricopa_mag_1_forward')
        format: csv
        rows: |
          study_id,area_id,closure,share,opening_count,closing_count,postcensal
          s,a,das_gupta,0,1000,1440,1000
          s,a,das_gupta,0.5,1000,1440,1200
          s,a,das_gupta,1,1000,1440,1400
    expect:
      format: csv
      rows: |
        share,value,rule
        0,1000,census count
        0.5,1217.0221,das_gupta
        1,1440,census count

  - name: maricopa_mag_backward_closed
    model: int_popest__maricopa_mag_4_backward_closed
    config: *own_project
    description: >-
      1,248 * sqrt(1,000 / 1,056).
    given:
      - input: ref('int_popest__maricopa_mag_2_backward')
        format: csv
        rows: |
          study_id,area_id,closure,share,opening_count,closing_count,postcensal
          s,a,das_gupta,0,1000,1440,1056
          s,a,das_gupta,0.5,1000,1440,1248
          s,a,das_gupta,1,1000,1440,1440
    expect:
      format: csv
      rows: |
        share,value,rule
        0,1000,census count
        0.5,1214.4584,das_gupta
        1,1440,census count

  - name: maricopa_mag_merged
    model: int_popest__maricopa_mag_5_merged
    config: *own_project
    description: >-
      Halfway through the two weigh the same. A tenth of the way, the forward one weighs 0.9.
    given:
      - input: ref('int_popest__maricopa_mag_3_forward_closed')
        format: csv
        rows: |
          study_id,area_id,estimate_date,share,value
          s,a,2001-04-01,0.1,1000
          s,a,2005-04-01,0.5,1217.02
      - input: ref('int_popest__maricopa_mag_4_backward_closed')
        format: csv
        rows: |
          study_id,area_id,estimate_date,value
          s,a,2001-04-01,1100
          s,a,2005-04-01,1214.46
    expect:
      format: csv
      rows: |
        estimate_date,value
        2001-04-01,1010
        2005-04-01,1215.74
