models:
  - name: int_popest__absences
    description: "The days on which a code did not stand."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: from_date, description: "The first day."}
      - {name: until_date, description: "{{ doc('popest_until_date') }}"}
      - {name: is_doubtful, description: "Whether the code is only taken for new."}

  - name: int_popest__aliases
    description: "The one code by which the rules of boundaries know an area that is renamed after its study."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}

  - name: int_popest__coded_changes
    description: "The changes that move a study's figures, by the one code of each area."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: stated_date, description: "The effective_date as it was given."}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: retires_area, description: "Whether the giver ends with this change."}
      - {name: to_area_status, description: "{{ doc('popest_to_area_status') }}"}
      - {name: from_parent_id, description: "{{ doc('popest_from_parent_id') }}"}
      - {name: to_parent_id, description: "{{ doc('popest_to_parent_id') }}"}
      - {name: is_built_in, description: "Whether the change is one of the Bureau's county changes."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__first_receipts
    description: "Each code that received a share before it gave any, and whether it was there already."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: stated_date, description: "The effective_date as it was given."}
      - {name: is_built_in, description: "Whether the change is one of the Bureau's county changes."}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_status, description: "{{ doc('popest_to_area_status') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: existed, description: "Whether the code stood before this share. Null where that is not known."}

  - name: int_popest__home_shares
    description: "The share of an earlier parent's figure that the crosswalk gives to each parent of the study."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}

  - name: int_popest__homes
    description: "The parents in which each code may have lain on the day of a parent's figure."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: is_first, description: "Whether this is the reading that is taken."}
      - {name: is_guess, description: "Whether nothing speaks for this parent more than for another."}
      - {name: fork_date, description: "The day of the first share that leaves the parent in doubt."}
      - {name: doubted_id, description: "The parent that must have existed for this reading to hold, where that is not known."}
      - {name: is_built_in, description: "Whether the change is one of the Bureau's county changes."}
      - {name: stood, description: "Whether the code stood on that day, or has figures of it."}

  - name: int_popest__leaf_shares
    description: "For each leaf of an earlier day, its share that is now in a parent, and its share that the crosswalk gives that parent."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: now_share, description: "The share of the leaf that is now in the parent."}
      - {name: then_share, description: "The share of the leaf that the crosswalk gives the parent, by the parents that it lay in."}
      - {name: has_crossed, description: "Whether the two shares differ."}

  - name: int_popest__parent_days
    description: "Each figure of a parent that is older than some change, and the last day of its boundaries."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: is_read, description: "Whether the study's method reads the table for that area and date."}
      - {name: is_calculated, description: "Whether the study calculates from the figure, and does not only compare with it."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__parent_doubts
    description: "Each area that may have lain in two parents, and each parent whose figure that decides."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: taken_id, description: "The parent in which it is taken to have lain."}
      - {name: other_id, description: "The other parent in which it may have lain."}
      - {name: fork_date, description: "The day of the first share that leaves the parent in doubt."}
      - {name: doubted_id, description: "The parent that must have existed for this reading to hold, where that is not known."}
      - {name: is_built_in, description: "Whether the change is one of the Bureau's county changes."}
      - {name: keeps_shares, description: "Whether the parent's figure moves by the parents' shares alone if the question is accepted."}

  - name: int_popest__partial_figures
    description: "Each code that a merged area's figure lacks, or that may not have stood on its day."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: row_date, description: "{{ doc('popest_row_date') }}"}
      - {name: given_id, description: "A code that has a row."}
      - {name: lacking_id, description: "The code that has no row, or is in doubt."}
      - {name: outcome, description: "What follows: left_out, assumed_whole, gap or doubtful."}
      - {name: would_rebase, description: "Whether it is a special census that would re-base the area."}
      - {name: is_from_agency, description: "Whether it comes from an agency's file."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__piece_rows
    description: "The rows of figures that a change may concern: those of a merged area's codes, and those of parents."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: row_date, description: "{{ doc('popest_row_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: is_parent, description: "Whether the study's area is a sum of others."}
      - {name: may_be_restated, description: "Whether the area's figures move with the areas in it."}
      - {name: has_closing_code, description: "Whether the row names the area by its code in the study."}
      - {name: is_from_agency, description: "Whether it comes from an agency's file."}
      - {name: needs_others, description: "Whether the row is whole only with those of the area's other codes."}
      - {name: would_rebase, description: "Whether it is a special census that would re-base the area."}
      - {name: is_read, description: "Whether the study's method reads the table for that area and date."}
      - {name: is_calculated, description: "Whether the study calculates from the figure, and does not only compare with it."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__pieces
    description: "The crosswalk of the studies that have a change, with what sort of area each row leads to."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: from_date, description: "The first day."}
      - {name: until_date, description: "{{ doc('popest_until_date') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: is_top, description: "{{ doc('popest_is_top') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: is_parent, description: "Whether the study's area is a sum of others."}
      - {name: is_merged, description: "{{ doc('popest_is_merged') }}"}
      - {name: may_be_restated, description: "Whether the area's figures move with the areas in it."}

  - name: int_popest__possible_parents
    description: "Each code's parent, followed back from the next statement through the shares that the parent received."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: is_trial, description: "Whether the row serves to check a statement of that day."}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: is_first, description: "Whether this is the reading that is taken."}
      - {name: is_guess, description: "Whether nothing speaks for this parent more than for another."}
      - {name: fork_date, description: "The day of the first share that leaves the parent in doubt."}
      - {name: doubted_id, description: "The parent that must have existed for this reading to hold, where that is not known."}
      - {name: is_built_in, description: "Whether the change is one of the Bureau's county changes."}

  - name: int_popest__reached_codes
    description: "The codes whose changes can concern a study."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}

  - name: int_popest__stated_parents
    description: "Where each code is said to have lain."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: last_date, description: "The last day for which the statement speaks."}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: column_name, description: "The column that says so, or heir."}
      - {name: earlier_date, description: "The last_date of the statement before."}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
