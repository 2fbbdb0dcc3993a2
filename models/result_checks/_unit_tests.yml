unit_tests:
  - name: an_unread_row_hides_only_what_may_follow_from_it
    model: chk_popest__root_issues
    # A test of popest's code, which a project that installs popest is spared.
    config: &own_project
      enabled: "{{ (project_name == 'popest' and target.type == 'duckdb' and not var('input_dir', none)) | as_bool }}"
    description: >-
      Area a's count cannot be read. That hides its gap and its unplaced question, but not a gap of another
      area or table, nor a question about one line. Any error hides the study's symptoms.
    given:
      - input: ref('chk_popest__found_issues')
        format: csv
        rows: |
          severity,issue_kind,study_id,area_id,table_name,source_file,problem
          error,unread,s,a,census_counts,counts.csv,unread
          error,gap,s,a,census_counts,,its gap
          error,gap,s,b,census_counts,,gap of another area
          error,gap,s,a,indicators,,gap of another table
          question,fault,s,a,census_counts,,question of no line
          question,fault,s,a,census_counts,counts.csv,question of a line
          error,dangling,s,a,census_counts,counts.csv,unknown name
          error,symptom,s,a,,,its symptom
          error,symptom,t,a,,,symptom of another study
      - {input: ref('int_popest__crosswalk'), rows: []}
    expect:
      format: csv
      rows: |
        problem
        unread
        gap of another area
        gap of another table
        question of a line
        unknown name
        symptom of another study

  - name: like_gaps_are_counted_by_their_cause_and_not_by_their_words
    model: chk_popest__counted_issues
    config: *own_project
    given:
      - input: ref('chk_popest__root_issues')
        format: csv
        rows: |
          severity,check_name,issue_kind,cause,area_id,issue_date,problem,remedy
          error,series_gap,gap,no_figure,a,2001-07-01,first,Add it.
          error,series_gap,gap,no_figure,a,2002-07-01,second,Add that too.
          error,series_gap,gap,ends_early,a,2003-07-01,third,Add it.
          error,series_gap,fault,no_figure,a,2004-07-01,fourth,Add it.
      - {input: ref('stg_popest__reviewed_warnings'), rows: []}
    expect:
      format: csv
      rows: |
        problem,occurrences,last_date
        first,2,2002-07-01
        third,1,2003-07-01
        fourth,1,2004-07-01

  - name: the_ledger_must_account_for_every_figure_change_and_move
    model: chk_popest__ledger
    config: *own_project
    description: >-
      Area a is sound. The parts of b miss its figure by 3, the entries of c miss its change by 2,
      and the top area gains 7 by annexing from itself. Both d and e gain by a control, but d does so
      before the study has one.
    given:
      - input: ref('int_popest__ledger_figures')
        format: csv
        rows: |
          study_id,area_id,estimate_date,measure,sum_of_parts,unrounded,change
          s,a,2021-07-01,population,105,105,5
          s,b,2021-07-01,population,100,103,0
          s,c,2021-07-01,population,102,102,2
      - input: ref('int_popest__ledger')
        format: csv
        rows: |
          study_id,area_id,estimate_date,measure,cause,value
          s,a,2021-07-01,population,annexation,5
          s,t,2021-07-01,population,annexation,7
          s,d,2021-07-01,population,control,-2500
          s,e,2023-07-01,population,control,40
      - input: ref('int_popest__supplied_controls')
        rows: [{study_id: s, estimate_date: 2022-07-01}]
      - input: ref('int_popest__areas')
        rows: [{study_id: s, area_id: t, is_top: true}, {study_id: s, area_id: a, is_top: false}]
    expect:
      rows:
        - {area_id: b, severity: error}
        - {area_id: c, severity: error}
        - {area_id: t, severity: error}
        - {area_id: d, severity: error}
