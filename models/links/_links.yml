models:
  - name: int_popest__contested_figures
    description: "Each study's figures, with the study that they lose to in a contest."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: area_name, description: "{{ doc('popest_area_name') }}"}
      - {name: level, description: "{{ doc('popest_level') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: lost_to, description: "The study that it loses to, if any."}
      - {name: is_tied, description: "Whether it gives way because no setting chooses between the two."}
      - {name: would_not_add_up, description: "Whether it gives way only because it would not add up beside that study."}

  - name: int_popest__contests
    description: "Each date on which a study is followed by, outranked by or tied with another."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: other_id, description: "The other study."}
      - {name: standing, description: "The study is `followed` by the other, is `outranked` by it, or is `tied` with it."}
      - {name: holds_other, description: "Whether the other's top area lies beneath its own."}
      - {name: other_top_id, description: "The other's top area."}
      - {name: tied_with, description: "The first study with which it is tied on that date, if any."}
      - {name: tie_matters, description: "Whether no third study has the whole date anyway."}

  - name: int_popest__handed_over
    description: "A share that later moved into one study's leaf from another study's area."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: from_study_id, description: "The study that loses the share."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: is_lacking, description: "Whether that study has no figure for the date."}

  - name: int_popest__later_moves
    description: "Where the changes after each study's own boundaries take an area."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}

  - name: int_popest__latest_figures
    description: The results of each study that may be linked, on the latest geography.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: area_name, description: "{{ doc('popest_area_name') }}"}
      - {name: level, description: "{{ doc('popest_level') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: part_of, description: "{{ doc('popest_part_of') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: is_whole_place, description: "Whether it is the sum of a place's parts, and so in no other sum."}

  - name: int_popest__link_chain
    description: "Each study that is linked, beside itself and those that follow it."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: priority, description: "Its link_priority, with a blank last."}
      - {name: other_id, description: "The study itself, or one that follows it."}
      - {name: other_end_date, description: "The end of that study."}

  - name: int_popest__linked
    description: "Those figures in order of time, with the steps and breaks where the study changes."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: area_name, description: "{{ doc('popest_area_name') }}"}
      - {name: level, description: "{{ doc('popest_level') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: yields_to, description: "The study that it gives way to. The row is linked if there is none."}
      - {name: is_tied, description: "Whether it gives way because no setting chooses between the two."}
      - {name: would_not_add_up, description: "Whether it gives way only because it would not add up beside that study."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: previous_study_id, description: "The study of the area's previous linked row, if that is another."}
      - {name: base_change, description: "{{ doc('popest_base_change') }}"}
      - {name: series_break, description: "{{ doc('popest_series_break') }}"}

  - name: int_popest__study_pairs
    description: Each two studies that share an area and may be linked, and how the first stands to the other.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: other_id, description: "The other study."}
      - {name: standing, description: "The study is `followed` by the other, `follows` it, is `outranked` by it, `outranks` it, or is `tied` with it."}
      - {name: holds_other, description: "Whether the other's top area lies beneath its own."}
      - {name: shares_a_top, description: "Whether either has the top area of the other."}
      - {name: is_of_agency, description: "Whether an agency's files imply both."}
      - {name: other_top_id, description: "The other's top area."}
      - {name: other_end_date, description: "The other's end date."}

  - name: int_popest__yielding_figures
    description: "Those figures, with the study that they give way to for any reason."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: area_name, description: "{{ doc('popest_area_name') }}"}
      - {name: level, description: "{{ doc('popest_level') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: lost_to, description: "The study that it loses to, if any."}
      - {name: is_tied, description: "Whether it gives way because no setting chooses between the two."}
      - {name: would_not_add_up, description: "Whether it gives way only because it would not add up beside that study."}
      - {name: rival_id, description: "The study that it loses to, or that gives the same area and date."}
      - {name: yields_to, description: "The study that it gives way to. The row is linked if there is none."}
