models:
  - name: chk_popest__ages
    description: "Overlapping age groups among the used rows that are not a study's own cells."
    columns: &issue
      - {name: severity, description: "{{ doc('popest_severity') }}"}
      - {name: check_name, description: "{{ doc('popest_check_name') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: issue_date, description: "{{ doc('popest_issue_date') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: value, description: "{{ doc('popest_issue_value') }}"}
      - {name: problem, description: "{{ doc('popest_problem') }}"}
      - {name: remedy, description: "{{ doc('popest_remedy') }}"}
      - {name: issue_kind, description: "{{ doc('popest_issue_kind') }}"}
      - {name: cause, description: "{{ doc('popest_cause') }}"}

  - name: chk_popest__closure
    description: "Large errors of closure, back-tests that lack counts, and ranges from an unfit study."
    columns: *issue

  - name: chk_popest__conservation
    description: "People and areas that a study was given and does not have."
    columns: *issue

  - name: chk_popest__control_effects
    description: "Controls that move figures far, or cover only some dates."
    columns: *issue

  - name: chk_popest__counted_issues
    description: "Each issue once, with its review and the number of like ones."
    columns:
      - {name: severity, description: "{{ doc('popest_severity') }}"}
      - {name: check_name, description: "{{ doc('popest_check_name') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: issue_date, description: "{{ doc('popest_issue_date') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: value, description: "{{ doc('popest_issue_value') }}"}
      - {name: problem, description: "{{ doc('popest_problem') }}"}
      - {name: remedy, description: "{{ doc('popest_remedy') }}"}
      - {name: issue_kind, description: "{{ doc('popest_issue_kind') }}"}
      - {name: review_reason, description: "{{ doc('popest_review_reason') }}"}
      - {name: occurrences, description: "{{ doc('popest_occurrences') }}"}
      - {name: has_many_areas, description: "Whether the issues that it stands for are of several areas."}
      - {name: areas, description: "How many areas they are of."}
      - {name: last_date, description: "The last date among them."}
      - {name: has_one_file, description: "Whether they are all of one file."}
      - {name: cause, description: "What tells it from other issues of its check."}

  - name: chk_popest__fallbacks
    description: "Fallbacks and other special treatment that a method used."
    columns: *issue

  - name: chk_popest__found_issues
    description: "What every check found."
    columns: *issue

  - name: chk_popest__issues
    description: "Every issue as it is shown: with its areas named, and its number."
    columns:
      - {name: severity, description: "{{ doc('popest_severity') }}"}
      - {name: check_name, description: "{{ doc('popest_check_name') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: issue_date, description: "{{ doc('popest_issue_date') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: value, description: "{{ doc('popest_issue_value') }}"}
      - {name: problem, description: "{{ doc('popest_problem') }}"}
      - {name: remedy, description: "{{ doc('popest_remedy') }}"}
      - {name: is_reviewed, description: "{{ doc('popest_is_reviewed') }}"}
      - {name: review_reason, description: "{{ doc('popest_review_reason') }}"}
      - {name: occurrences, description: "{{ doc('popest_occurrences') }}"}
      - {name: issue_kind, description: "{{ doc('popest_issue_kind') }}"}
      - {name: cause, description: "{{ doc('popest_cause') }}"}
      - {name: people, description: "The people of its area, or else of its study."}
      - {name: acceptance, description: "{{ doc('popest_acceptance') }}"}

  - name: chk_popest__jumps
    description: "Results that change far in a year, beyond what an annexation, a facility or a count explains."
    columns: *issue

  - name: chk_popest__ledger
    description: "Changes that the ledger does not account for, and moves that do not cancel."
    columns: *issue

  - name: chk_popest__links
    description: "Studies that compete for a date, and steps and breaks in the linked series."
    columns: *issue

  - name: chk_popest__plausibility
    description: "Results whose parts exceed their whole, or whose households are of an unlikely size."
    columns: *issue

  - name: chk_popest__races
    description: "Races that are borrowed, or cannot carry their total."
    columns: *issue

  - name: chk_popest__raking
    description: >-
      Cells that cannot meet the user's controls, and tables too sparse for the margins that popest
      derived.
    columns: *issue

  - name: chk_popest__ranges
    description: "Ranges that rest on few errors, or on another method's."
    columns: *issue

  - name: chk_popest__root_issues
    description: "The issues that do not merely follow from another."
    columns: *issue

  - name: chk_popest__scaled_cells
    description: "Cells that lack their indicator, draw a method's warning, or cannot carry their total."
    columns: *issue

  - name: chk_popest__totals
    description: "Rounded totals that miss a control, a count or a sum."
    columns: *issue

  - name: chk_popest__unused_rows
    description: "Rows that a study was evidently meant to use and does not."
    columns: *issue

  - name: chk_popest__cohort_cells
    description: "Ages by cohort on each date, scaled and rounded to each area's total."
    columns: *issue
