models:
  - name: int_popest__adjustments
    description: "The census adjustments in force, on the closing geography."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: reason, description: "{{ doc('popest_reason') }}"}
      - {name: first_applied_date, description: "{{ doc('popest_first_applied_date') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: household_population, description: "{{ doc('popest_adjustment') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_adjustment') }}"}
      - {name: military_population, description: "{{ doc('popest_adjustment') }}"}
      - {name: housing_units, description: "{{ doc('popest_adjustment') }}"}
      - {name: occupied_units, description: "{{ doc('popest_adjustment') }}"}
      - {name: unexplained, description: The change in population less those in its two components.}
      - {name: population, description: "{{ doc('popest_adjustment') }}"}

  - name: int_popest__ancestors
    description: Each area with itself and every area that it is summed into.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: ancestor_id, description: "The area itself, or an area above it."}
      - {name: distance, description: Levels from the area up to the ancestor; 0 for itself.}

  - name: int_popest__annexations
    description: >-
      Each annexation as the gain of one area and the loss of another, on the closing geography.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: direction, description: "1 for the area that gains, and -1 for the one that loses."}
      - {name: all_quarters, description: "The group quarters of the whole row, before any share."}
      - {name: outside_share, description: "The part of this side whose other side lies outside the study."}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}

  - name: int_popest__area_changes
    description: The boundary changes that each study sees.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: to_area_status, description: "{{ doc('popest_to_area_status') }}"}
      - {name: is_built_in, description: "Whether it is one of the county changes that popest knows."}
      - {name: from_parent_id, description: "{{ doc('popest_from_parent_id') }}"}
      - {name: to_parent_id, description: "{{ doc('popest_to_parent_id') }}"}
      - {name: is_first_receipt, description: "Whether the area that takes the share took none on an earlier day."}
      - {name: is_in_force, description: Whether the change has taken effect by the study's end.}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: empties_area, description: "Whether the giving area keeps nothing, and receives nothing later."}
      - {name: retires_area, description: Whether the giving area ceases to exist.}

  - name: int_popest__handovers
    description: "The changes in force, and the codes that only stand for another."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: retires_area, description: "Whether the giver's code ends with this change."}
      - {name: is_real, description: "Whether it is a change in force."}

  - name: int_popest__area_moves
    description: >-
      Where the rows of each changed code go, by their date, once every chain of changes is
      followed. The destination may lie outside the study.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: from_date, description: "The first date of the rows that this applies to."}
      - {name: until_date, description: "The day after the last."}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}

  - name: int_popest__area_overrides
    description: "Each study's overrides, on its closing geography."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: setting, description: "The override, such as hold_group_quarters."}
      - {name: reason, description: "{{ doc('popest_reason') }}"}
      - {name: until_date, description: "{{ doc('popest_until_date') }}"}

  - name: int_popest__areas
    description: "The areas of each study on its closing geography, from the top area down."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, description: "{{ doc('popest_area_name') }}"}
      - {name: level, description: "{{ doc('popest_level') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: within_area_id, description: "{{ doc('popest_within_area_id') }}"}
      - {name: geography, description: "{{ doc('popest_geography') }}"}
      - {name: part_of, description: "{{ doc('popest_part_of') }}"}
      - {name: depth, description: "{{ doc('popest_depth') }}"}
      - {name: sort_path, description: "The ids from the top area down, for ordering."}
      - {name: is_top, description: "{{ doc('popest_is_top') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}

  - name: int_popest__census
    description: >-
      P: each count plus its adjustments. An area without a count of its own takes the sum of its
      leaves.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: unadjusted, description: The count as supplied.}
      - {name: adjusted, description: "The count with its adjustments and any substituted special census: P."}
      - {name: sum_of_leaves, description: The sum of the adjusted counts of the leaves beneath.}

  - name: int_popest__compared_exports
    description: "The studies of a published export with which each study is compared."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: mart_study_id, description: "{{ doc('popest_mart_study_id') }}"}

  - name: int_popest__completed_figures
    description: "The totals of each area as it was given, side by side, with those that follow from the others."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: cell_population, description: "The sum of the area's cells."}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: corrections, description: "{{ doc('popest_corrections') }}"}
      - {name: rests_on_special_census, description: "{{ doc('popest_rests_on_special_census') }}"}
      - {name: rests_on_population, description: "{{ doc('popest_rests_on_population') }}"}
      - {name: rests_on_group_quarters, description: "{{ doc('popest_rests_on_group_quarters') }}"}
      - {name: rests_on_housing_units, description: "{{ doc('popest_rests_on_housing_units') }}"}
      - {name: is_from_agency, description: "Whether the figures are from an agency's file."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__corrections
    description: "What each count has been corrected by, from one first_applied_date until the next."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: from_date, description: "The first day on which the figure holds."}
      - {name: until_date, description: "The day on which the next correction is applied."}
      - {name: has_undated, description: "{{ doc('popest_has_undated') }}"}
      - {name: change, description: "The correction, with those of the areas in it."}
      - {name: change_of_leaves, description: "The sum of its leaves' corrections."}

  - name: int_popest__counted
    description: "Each count as it was given, with the change that a special census of the same day makes."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: unadjusted, description: "The count as it was given."}
      - {name: change, description: "What a special census of the same day changes it by."}

  - name: int_popest__counts
    description: "The adjusted counts, with a column for each measure."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}

  - name: int_popest__crosswalk
    description: >-
      The one answer to which area a row belongs to: for each code and span of dates, the areas of
      the study that take it, and their shares.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: from_date, description: The first date of the figures that the row applies to.}
      - {name: until_date, description: The day after the last date that the row applies to.}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}

  - name: int_popest__estimate_days
    description: "The day of the year on which each study's estimate year ends."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: estimate_month, description: "The month of the estimate day."}
      - {name: estimate_day, description: "Its day of the month."}
      - {name: is_named, description: "Whether the setting estimate_day gives it."}
      - {name: is_unreadable, description: "Whether that setting is given and cannot be read."}

  - name: int_popest__figure_bases
    description: "How much of the correction of its opening count each postcensal figure has."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: correction, description: "The part of the count's correction that the figure has."}
      - {name: last_correction, description: "The part that the last figure of its series has."}
      - {name: is_stated, description: "Whether the figure says what it rests on."}
      - {name: has_undated, description: "{{ doc('popest_has_undated') }}"}
      - {name: doubtful, description: "The undated correction, where it is not known whether the figure has it."}

  - name: int_popest__figures
    description: >-
      Census, postcensal, control and published totals on the closing geography, with the third of
      population, households and group quarters derived from the other two.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: cell_population, description: The sum of the area's characteristics.}
      - {name: is_split, description: Whether a boundary change shared the figure out.}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: rests_on_population, description: "{{ doc('popest_rests_on_population') }}"}
      - {name: rests_on_group_quarters, description: "{{ doc('popest_rests_on_group_quarters') }}"}
      - {name: rests_on_housing_units, description: "{{ doc('popest_rests_on_housing_units') }}"}
      - {name: rests_on_special_census, description: "{{ doc('popest_rests_on_special_census') }}"}
      - {name: corrections, description: "{{ doc('popest_corrections') }}"}

  - name: int_popest__indicators
    description: "Each area's total of each indicator, on the closing geography."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: indicator_date, description: "{{ doc('popest_indicator_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: is_summed, description: "{{ doc('popest_indicator_is_summed') }}"}
      - {name: is_from_agency, description: "Whether it comes from an agency's file."}

  - name: int_popest__input_rows
    description: >-
      Every staged row in one shape, for the models that account for rows.
    columns:
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: mart_study_id, description: "For a row of an exported mart, the study that it came from."}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: other_area_id, description: "The second area that the row names, or its permit office."}
      - {name: row_date, description: "{{ doc('popest_row_date') }}"}
      - {name: other_date, description: "Its period_start or first_applied_date."}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: row_key, description: "{{ doc('popest_row_key') }}"}
      - {name: has_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_household_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_group_quarters_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_military_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_housing_units, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_occupied_units, description: "{{ doc('popest_has_measure') }}"}
      - {name: row_count, description: "{{ doc('popest_row_count') }}"}
      - {name: origin_key, description: "{{ doc('popest_origin_key') }}"}
      - {name: is_result, description: "Whether the row is from an export of popest's."}
      - {name: mart_method, description: "The method that an exported row names."}
      - {name: stated_census, description: "The census that the row says it rests on."}
      - {name: stated_boundaries, description: "The date of the boundaries that the row says it is on."}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}

  - name: int_popest__later_codes
    description: >-
      The codes of changes after a study's end that are not simply areas of it: one that stands for
      another, one that is no longer listed, or one that did not yet exist.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: same_as_id, description: "The area that takes its rows, if any."}
      - {name: listed_as_id, description: "The later area whose parent and level it takes. Null if it is no area of the study."}

  - name: int_popest__listed_areas
    description: >-
      Each study's list of areas, with those that only a later change has removed from it.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, description: "{{ doc('popest_area_name') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: level, description: "{{ doc('popest_level') }}"}
      - {name: geography, description: "{{ doc('popest_geography') }}"}
      - {name: part_of, description: "{{ doc('popest_part_of') }}"}
      - {name: permit_id, description: "{{ doc('popest_permit_id') }}"}
      - {name: is_present, description: "Whether it exists at the study's end."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__measures
    description: int_popest__figures with one row for each measure.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__offered_figures
    description: "Each figure that is meant for a study, and whether the study takes it."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}
      - {name: is_general, description: "{{ doc('popest_is_general') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: mart_study_id, description: "{{ doc('popest_mart_study_id') }}"}
      - {name: mart_method, description: "The method of that study, in a published export."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: precedence, description: "{{ doc('popest_precedence') }}"}
      - {name: is_stock, description: "Whether it is of the stock that its study takes."}
      - {name: census_date, description: "The census that the figure rests on, or a day in its decade. Null where its own date or its study decides."}
      - {name: made_by, description: "{{ doc('popest_made_by') }}"}
      - {name: corrections, description: "{{ doc('popest_corrections') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: rests_on_special_census, description: "{{ doc('popest_rests_on_special_census') }}"}
      - {name: rests_on_population, description: "{{ doc('popest_rests_on_population') }}"}
      - {name: rests_on_group_quarters, description: "{{ doc('popest_rests_on_group_quarters') }}"}
      - {name: rests_on_housing_units, description: "{{ doc('popest_rests_on_housing_units') }}"}
      - {name: reason, description: "The code of the reason for which the study leaves it out, or null."}
      - {name: rests_on_rates, description: "{{ doc('popest_rests_on_rates') }}"}

  - name: int_popest__origins
    description: "What the figures of each export and agency file rest on: their census, corrections and boundaries."
    columns:
      - {name: origin_key, description: "{{ doc('popest_origin_key') }}"}
      - {name: census_date, description: "The census that the figures rest on, or a day in its decade. Null where their own date or their study decides."}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: corrections, description: "{{ doc('popest_corrections') }}"}
      - {name: made_by, description: "{{ doc('popest_made_by') }}"}

  - name: int_popest__postcensal
    description: >-
      Q: the postcensal series. It starts from the unadjusted count if it has no figure there, and
      is interpolated, or carried on for up to a year, to each later count.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: postcensal, description: "{{ doc('popest_postcensal') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: has_components, description: "{{ doc('popest_has_components') }}"}
      - {name: is_estimate_date, description: "{{ doc('popest_is_estimate_date') }}"}

  - name: int_popest__series
    description: The areas and measures that a study takes from postcensal_estimates.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: has_components, description: "{{ doc('popest_has_components') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: first_date, description: "The study's start, or the area's incorporation."}

  - name: int_popest__series_dates
    description: The dates on which each measure is estimated.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}

  - name: int_popest__series_spans
    description: >-
      The dates on which postcensal rows without a study_id are each study's.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: first_date, description: "The first such date."}
      - {name: last_date, description: "The last such date."}
      - {name: first_census, description: "The first day on which the census of the study's series may lie."}
      - {name: last_census, description: "The last such day."}

  - name: int_popest__special_area_parts
    description: >-
      The parts of each study's special areas, on the closing geography.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: special_area_id, description: The special area that the part belongs to.}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: population, description: The census population of the part.}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__studies
    description: >-
      The studies whose method is on, with that method's declared traits and default settings.
    columns:
      - {name: method, description: "{{ doc('popest_method') }}"}
      - {name: default_closure, description: "{{ doc('popest_trait') }}"}
      - {name: extension_months, description: "{{ doc('popest_trait') }}"}
      - {name: uses_censuses, description: "{{ doc('popest_trait') }}"}
      - {name: uses_incorporations, description: "{{ doc('popest_trait') }}"}
      - {name: components, description: "{{ doc('popest_trait') }}"}
      - {name: parent_series, description: "{{ doc('popest_trait') }}"}
      - {name: measures_share_dates, description: "{{ doc('popest_trait') }}"}
      - {name: controls, description: "{{ doc('popest_trait') }}"}
      - {name: expects_top_control, description: "{{ doc('popest_trait') }}"}
      - {name: has_overlapping_areas, description: "{{ doc('popest_trait') }}"}
      - {name: military_is_separate, description: "{{ doc('popest_trait') }}"}
      - {name: has_fiscal_years, description: "{{ doc('popest_trait') }}"}
      - {name: assumes_households, description: "{{ doc('popest_trait') }}"}
      - {name: cells, description: "{{ doc('popest_trait') }}"}
      - {name: cells_go_beyond_age_and_sex, description: "{{ doc('popest_trait') }}"}
      - {name: reads_series, description: "{{ doc('popest_reads') }}"}
      - {name: reads_postcensal, description: "{{ doc('popest_reads') }}"}
      - {name: corrects_throughout, description: "{{ doc('popest_corrects_throughout') }}"}
      - {name: reads_housing, description: "{{ doc('popest_reads') }}"}
      - {name: reads_annexations, description: "{{ doc('popest_reads') }}"}
      - {name: reads_facilities, description: "{{ doc('popest_reads') }}"}
      - {name: reads_indicators, description: "{{ doc('popest_reads') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: end_date, description: "{{ doc('popest_end_date') }}"}
      - {name: last_date, description: "{{ doc('popest_last_date') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: is_postcensal, description: "Whether the study makes postcensal estimates, which a closing census only scores."}
      - {name: previous_study_id, description: "{{ doc('popest_previous_study_id') }}"}
      - {name: ranges_from, description: "The study whose errors give the ranges, if it is named."}
      - {name: nested_controls, description: "{{ doc('popest_nested_controls') }}"}
      - {name: housing_source, description: "{{ doc('popest_housing_source') }}"}
      - {name: single_family_lag, description: "{{ doc('popest_single_family_lag') }}"}
      - {name: two_to_four_lag, description: "{{ doc('popest_two_to_four_lag') }}"}
      - {name: five_plus_lag, description: "{{ doc('popest_five_plus_lag') }}"}
      - {name: mobile_home_lag, description: "{{ doc('popest_mobile_home_lag') }}"}
      - {name: built_share, description: "{{ doc('popest_built_share') }}"}
      - {name: mobile_home_share, description: "{{ doc('popest_mobile_home_share') }}"}
      - {name: special_censuses, description: "{{ doc('popest_special_censuses') }}"}
      - {name: scholarship_share, description: "{{ doc('popest_scholarship_share') }}"}
      - {name: housing_weight, description: "{{ doc('popest_housing_weight') }}"}
      - {name: series_from, description: "The date that a postcensal series starts from, if the study chooses it."}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: excluded_indicator, description: "{{ doc('popest_excluded_indicator') }}"}
      - {name: place_threshold, description: "{{ doc('popest_place_threshold') }}"}
      - {name: multiracial_race, description: "{{ doc('popest_multiracial_race') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: link_priority, description: "{{ doc('popest_link_priority') }}"}
      - {name: series_kind, description: "{{ doc('popest_series_kind') }}"}
      - {name: takes_series, description: "{{ doc('popest_takes_series') }}"}
      - {name: is_implied, description: "{{ doc('popest_is_implied') }}"}
      - {name: reads_overrides, description: "{{ doc('popest_reads_overrides') }}"}
      - {name: estimate_day, description: "{{ doc('popest_estimate_day') }}"}
      - {name: max_persons_per_unit, description: "{{ doc('popest_max_persons_per_unit') }}"}
      - {name: takes_stock, description: "{{ doc('popest_takes_stock') }}"}
      - {name: missing_indicator, description: "{{ doc('popest_missing_indicator') }}"}
      - {name: facility_gaps, description: "{{ doc('popest_facility_gaps') }}"}
      - {name: follows_housing, description: "Whether its method goes through sections A and B."}
      - {name: moves_ages, description: "Whether its method can have ages by cohort."}
      - {name: ages, description: "cohorts, to estimate ages from the opening census and the one ten years before."}
      - {name: residuals, description: "Whether the indicator residual is added or unused."}

  - name: int_popest__study_origins
    description: "The census and boundaries that each study's results rest on, and whose postcensal figures it has."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: made_by, description: "{{ doc('popest_made_by') }}"}

  - name: int_popest__supplied_controls
    description: "The rows of control_totals, and whether each is applied."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: is_used_by_method, description: Whether the method applies the control itself.}
      - {name: is_scalable, description: "Whether it yields to a control above it."}
      - {name: is_applied, description: Whether the shared benching uses the control.}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__supplied_figures
    description: >-
      Census, postcensal, control and published totals, one row for each measure, resolved to
      studies.
    columns: &figure_columns
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}
      - {name: is_general, description: "Whether it is a user's row without a study_id."}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: mart_study_id, description: "For a row copied from a mart, the study that made it."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: census_date, description: "The census that the figure rests on, or a day in its decade. Null where its own date or its study decides."}
      - {name: made_by, description: "{{ doc('popest_made_by') }}"}
      - {name: corrections, description: "{{ doc('popest_corrections') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: rests_on_special_census, description: "{{ doc('popest_rests_on_special_census') }}"}
      - {name: rests_on_population, description: "{{ doc('popest_rests_on_population') }}"}
      - {name: rests_on_group_quarters, description: "{{ doc('popest_rests_on_group_quarters') }}"}
      - {name: rests_on_housing_units, description: "{{ doc('popest_rests_on_housing_units') }}"}
      - {name: precedence, description: "{{ doc('popest_precedence') }}"}
      - {name: reason, description: "The code of the reason for which the study leaves it out, or null."}
      - {name: rests_on_rates, description: "{{ doc('popest_rests_on_rates') }}"}

  - name: int_popest__supplied_indicators
    description: "Each indicator of an area as it was given, with the share of it that each area of the study takes."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: indicator_date, description: "{{ doc('popest_indicator_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: is_summed, description: "{{ doc('popest_indicator_is_summed') }}"}
      - {name: is_from_agency, description: "Whether it comes from an agency's file."}

  - name: int_popest__judged_figures
    description: "Each figure that is offered to a study, with the reason if the study does not take it."
    columns: *figure_columns

  - name: int_popest__unsplit_censuses
    description: "The opening censuses that are taken to have everyone in households."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: method, description: "{{ doc('popest_method') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: quartered, description: "The people taken to be in group quarters: 0."}

  - name: int_popest__yearly_dates
    description: "Each July 1 of a study's years, and each anniversary of its end."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_anniversary, description: "Whether it is an anniversary of the study's end; otherwise it is a July 1."}

  - name: int_popest__wider_crosswalk
    description: "The crosswalk, and the rows of areas that have left the study."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: from_date, description: "The first day."}
      - {name: until_date, description: "{{ doc('popest_until_date') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}

  - name: int_popest__year_steps
    description: "The dates of each study that is made year by year, each beside the one that it is made from."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: previous_date, description: "{{ doc('popest_previous_date') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: starts_at_census, description: "Whether this is the census day, from which the series starts."}
      - {name: has_composite, description: "Whether section C applies."}

  - name: int_popest__start_controls
    description: "Each leaf beneath each control that is dated by the estimate that its series starts from."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: control_id, description: "The area that has the control."}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: is_renewed, description: "Whether the controlled area also has a control on the start's date."}

  - name: int_popest__start_scope
    description: "The rows that a series reads at its start."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: first_date, description: "The first day that is read."}
      - {name: last_date, description: "{{ doc('popest_last_date') }}"}
