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

  - name: chk_popest__merged_areas
    description: "Used figures of a merged area for which one of its pieces has no row."
    columns: *issue

  - name: chk_popest__misplaced_areas
    description: "Areas whose people are in the figure of another parent than they are taken to have lain in."
    columns: *issue

  - name: chk_popest__past_parents
    description: "Changes that cannot move a parent's figures, as it is not known whom they took from it."
    columns: *issue

  - name: chk_popest__plausibility
    description: "Results whose parts exceed their whole, or whose households are of an unlikely size."
    columns: *issue

  - name: chk_popest__receivers
    description: "Parents that may be new, or may have had people before they received a share."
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

  - name: int_popest__earliest_figures
    description: "The earliest boundaries on which a parent has a figure that a crossing would move."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}

  - name: int_popest__parent_doubts
    description: "By how many people each other reading of a change would alter each parent's earlier figures."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: from_reading, description: "{{ doc('popest_from_reading') }}"}
      - {name: to_reading, description: "{{ doc('popest_to_reading') }}"}
      - {name: parent_id, description: "The parent whose figures would differ."}
      - {name: area_id, description: "The area whose parent is in doubt."}
      - {name: taken_id, description: "The parent that it is taken to have lain in."}
      - {name: people, description: "The difference."}

  - name: int_popest__size_doubts
    description: "The parents that their sizes make new or existing, and whether those can be trusted."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "The parent."}
      - {name: code, description: "The code under which it first received a share."}
      - {name: effective_date, description: "The day on which it did."}
      - {name: is_existing, description: "Whether it is taken to have had people of its own."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: is_doubtful, description: "Whether that draws a warning."}
      - {name: is_unknown, description: "Whether it is refused."}

  - name: int_popest__usual_gaps
    description: "How far a parent's figure may be from the sum of its leaves, by what the study's other parents show."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: allowed, description: "That distance, as a share of the sum."}

  - name: int_popest__shortfalls
    description: "Whether each figure is short of its leaves as it would be if it left some of them out."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: gap, description: "The figure less the sum."}
      - {name: shortfall, description: "The share of the sum that the figure lacks."}
      - {name: is_usual, description: "Whether a merged parent's figure is within the usual gap, either way."}
      - {name: may_lack, description: "Whether a place could be missing from it, hidden by the usual gap or its own."}
      - {name: is_unusual, description: "Whether it is short by half a place, and by more than the usual gap."}

  - name: int_popest__parent_gaps
    description: "How far each parent's figure, and each control, is from the sum of its leaves."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: gap, description: "The figure less the sum."}
      - {name: shortfall, description: "The share of the sum that the figure lacks."}
