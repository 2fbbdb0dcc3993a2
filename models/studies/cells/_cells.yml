models:
  - name: int_popest__cell_anchors
    description: "P0, PT, Q0 and QT for each area and cell."
    columns:
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: opening_count, description: "{{ doc('popest_opening_count') }}"}
      - {name: closing_count, description: "{{ doc('popest_closing_count') }}"}
      - {name: opening_postcensal, description: "{{ doc('popest_opening_postcensal') }}"}
      - {name: closing_postcensal, description: "{{ doc('popest_closing_postcensal') }}"}

  - name: int_popest__cell_dates
    description: The dates on which each area's cells are estimated.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: is_top, description: "{{ doc('popest_is_top') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: state_id, description: "{{ doc('popest_state_id') }}"}
      - {name: control_key, description: "{{ doc('popest_control_key') }}"}
      - {name: method, description: "{{ doc('popest_method') }}"}
      - {name: cells, description: "{{ doc('popest_trait') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: control_slice_id, description: "{{ doc('popest_control_slice_id') }}"}
      - {name: lacks_cells, description: "Whether any cell of the area has no postcensal figure on the date."}

  - name: int_popest__cell_dimensions
    description: The characteristics that all inputs of a study give.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: uses_sex, description: Whether the estimates are by sex.}
      - {name: uses_age, description: Whether the estimates are by age.}
      - {name: uses_race, description: Whether the estimates are by race.}
      - {name: uses_origin, description: Whether the estimates are by origin.}
      - {name: uses_residence, description: Whether the estimates are by residence.}

  - name: int_popest__cell_figures
    description: The figure of each cell in each slice.
    columns:
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}

  - name: int_popest__cell_ids
    description: "The cell of each study that a label of the inputs falls in."
    columns:
      - {name: study_key, description: "A number for the study."}
      - {name: label_id, description: "{{ doc('popest_label_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: is_quartered, description: "Whether the label is of group quarters."}

  - name: int_popest__cell_labels
    description: The characteristics that each input of a study gives.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: is_top, description: "{{ doc('popest_is_top') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: label_id, description: "{{ doc('popest_label_id') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: is_readable, description: "Whether every part of the label could be read."}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: highest_age, description: "The last age of the group, where the input states one."}
      - {name: may_be_type_total, description: "Whether the row is postcensal group quarters, which need no other characteristics."}

  - name: int_popest__cell_map
    description: >-
      Each supplied combination of characteristics, with the cell that it falls in on the finest
      common grouping.
    columns:
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: is_type_total, description: "{{ doc('popest_is_type_total') }}"}
      - {name: cell_sex, description: "The sex, if the study uses it."}
      - {name: cell_race, description: "The race, if the study uses it."}
      - {name: cell_origin, description: "The origin, if the study uses it."}
      - {name: cell_residence, description: "The residence, if the study uses it."}
      - {name: cell_age, description: The common age group that the supplied age falls in.}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: is_merged, description: "{{ doc('popest_is_merged') }}"}
      - {name: may_be_type_total, description: "Whether only the postcensal series has the label, and it is of group quarters."}

  - name: int_popest__cell_sums
    description: >-
      The rows of the tables by characteristic, added up for each area, date and file.
    columns:
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: place_id, description: "{{ doc('popest_place_id') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: row_count, description: "{{ doc('popest_row_count') }}"}
      - {name: origin_key, description: "{{ doc('popest_origin_key') }}"}
      - {name: build_id, description: "{{ doc('popest_build_id') }}"}
      - {name: is_leaf, description: "Beside a build_id, the mark of an export."}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: rests_on_census, description: "{{ doc('popest_rests_on_census') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: is_first, description: "Whether this is the first of the spellings and files of that area and date."}

  - name: int_popest__cells
    description: The cells of each study.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: cell, description: "The cell's characteristics as one text, for messages."}
      - {name: residence_group, description: "{{ doc('popest_residence_group') }}"}
      - {name: residence_key, description: "{{ doc('popest_residence_key') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: is_type_total, description: "{{ doc('popest_is_type_total') }}"}

  - name: int_popest__given_cells
    description: "Each study's people by characteristic as they were given, on its closing boundaries."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}

  - name: int_popest__offered_slices
    description: "Each area and date by characteristic that is meant for a study, and whether it may take it."
    columns:
      - {name: mart_study_id, description: "The study that made it, if it is from an export."}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}
      - {name: is_general, description: "{{ doc('popest_is_general') }}"}
      - {name: precedence, description: "{{ doc('popest_precedence') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: place_id, description: "{{ doc('popest_place_id') }}"}
      - {name: is_first, description: "Whether it is the first of the places that share its key."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: census_date, description: "The census that the figure rests on, or a day in its decade. Null where its own date or its study decides."}
      - {name: made_by, description: "{{ doc('popest_made_by') }}"}
      - {name: corrections, description: "{{ doc('popest_corrections') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: reason, description: "The code of the reason for which the study leaves it out, or null."}

  - name: int_popest__slice_corrections
    description: "The factors that spread a correction to a total over its cells."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: household_factor, description: "What its cells are multiplied by, other than those of group quarters."}
      - {name: household_opening, description: "The share of the corrected cells to add, for the figures that the series starts from."}
      - {name: quarters_factor, description: "What its cells of group quarters are multiplied by."}
      - {name: quarters_opening, description: "The same for group quarters."}
      - {name: is_spread, description: "Whether there are people in the cells to take the whole correction."}

  - name: int_popest__slice_totals
    description: "What the cells of each slice add up to, on the closing boundaries and before any correction."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: is_split, description: "Whether a boundary change took or gave a part."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__slice_weights
    description: "What each slice contributes to a cell's P0, PT, Q0 and QT."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: opening_count, description: "{{ doc('popest_anchor_weight') }}"}
      - {name: closing_count, description: "{{ doc('popest_anchor_weight') }}"}
      - {name: opening_postcensal, description: "{{ doc('popest_anchor_weight') }}"}
      - {name: closing_postcensal, description: "{{ doc('popest_anchor_weight') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__slices
    description: >-
      For each study, the sets of cells that it uses: one for each source, area and date.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: place_id, description: "{{ doc('popest_place_id') }}"}
      - {name: is_first, description: "True on one row of each place, for summing."}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: is_top, description: "{{ doc('popest_is_top') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: is_summed, description: Whether the row makes the top area's cells from a leaf's.}
      - {name: study_key, description: A number for the study.}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: is_merged, description: "{{ doc('popest_is_merged') }}"}
      - {name: made_by, description: "{{ doc('popest_made_by') }}"}
      - {name: corrections, description: "{{ doc('popest_corrections') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: counted_area_id, description: "The area whose cells they are, which for a summed top area is a leaf."}
      - {name: opening_date, description: "The census that ages by cohort start from."}

  - name: int_popest__uncorrected_cells
    description: "What the corrections that a series lacks take from the census cells that it starts from."
    columns:
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: opening_postcensal, description: "{{ doc('popest_opening_postcensal') }}"}
      - {name: closing_postcensal, description: "{{ doc('popest_closing_postcensal') }}"}

  - name: int_popest__cohort_areas
    description: "The areas whose ages are estimated by cohort."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: has_rows, description: "Whether the opening census gives its ages."}

  - name: int_popest__cohort_slices
    description: "The areas that each of two censuses gives by age."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: is_opening, description: "Whether it is of the opening census."}
      - {name: is_lowest, description: "Whether no area in it is given too."}
