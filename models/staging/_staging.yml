models:
  - name: stg_popest__annexations
    description: "What one area took from another. Rows of one day add up."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__area_aliases
    description: "The area that each spelling names. An alias that fits two areas names neither."
    columns:
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: alias, description: A text by which an input may name the area.}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: first_match, description: The lowest id of the areas that the alias could mean.}
      - {name: last_match, description: The highest id of the areas that the alias could mean.}

  - name: stg_popest__area_changes
    description: "Renames, mergers, splits and moves. A giver's shares add up to 1, and a blank share is 1."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: to_area_status, description: "{{ doc('popest_to_area_status') }}"}
      - {name: from_parent_id, description: "{{ doc('popest_from_parent_id') }}"}
      - {name: to_parent_id, description: "{{ doc('popest_to_parent_id') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__area_overrides
    description: "Areas whose group quarters are held at their base, each with its reason."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: setting, description: "What is overridden: hold_group_quarters."}
      - {name: reason, description: "{{ doc('popest_reason') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: until_date, description: "{{ doc('popest_until_date') }}"}

  - name: stg_popest__area_spellings
    description: "Every text that may name an area: its id, that without its zeros, its name, and other spellings of the name, alone or with its parent's."
    columns:
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: alias, description: "A text by which an input may name the area."}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: choice, description: "Of the areas that share a text, the one with the lowest has it."}

  - name: stg_popest__areas
    description: "The areas, as a tree. List them as they are after your last study, with each county's balance as a leaf."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, description: "{{ doc('popest_area_name') }}"}
      - {name: parent_id, description: "{{ doc('popest_parent_id') }}"}
      - {name: level, description: "{{ doc('popest_level') }}"}
      - {name: geography, description: "{{ doc('popest_geography') }}"}
      - {name: part_of, description: "{{ doc('popest_part_of') }}"}
      - {name: permit_id, description: "{{ doc('popest_permit_id') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__building_permits
    description: "The lines of the Building Permits Survey, whose files fill this table."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: survey_year, description: The calendar year of the permits.}
      - {name: state_code, description: "{{ doc('popest_state_code') }}"}
      - {name: county_code, description: "{{ doc('popest_county_code') }}"}
      - {name: office_code, description: "{{ doc('popest_office_code') }}"}
      - {name: place_code, description: "{{ doc('popest_place_code') }}"}
      - {name: office_name, description: "{{ doc('popest_office_name') }}"}
      - {name: structure, description: "{{ doc('popest_structure') }}"}
      - {name: units, description: "{{ doc('popest_units') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: subdivision_code, description: "The FIPS code of the town or township that the office lies in."}

  - name: stg_popest__cell_labels
    description: The distinct combinations of characteristics, each read once and numbered.
    columns:
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: raw_sex, description: The sex as it was supplied.}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: raw_age, description: The age as it was supplied.}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: raw_race, description: The race as it was supplied.}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: raw_origin, description: The origin as it was supplied.}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: raw_residence, description: The residence as it was supplied.}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: label_id, description: "{{ doc('popest_label_id') }}"}
      - {name: label_key, description: A number shared by every spelling of the same characteristics.}

  - name: stg_popest__cell_places
    description: The distinct studies, areas and dates of the tables by characteristic, each read once and numbered.
    columns:
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: raw_study_id, description: The study_id as it was supplied.}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: raw_area_id, description: The area_id as it was supplied.}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: raw_indicator, description: The indicator as it was supplied.}
      - {name: build_id, description: "{{ doc('popest_build_id') }}"}
      - {name: raw_build_id, description: The build_id as it was supplied.}
      - {name: is_leaf, description: "Beside a build_id, the mark of an export."}
      - {name: raw_is_leaf, description: The is_leaf as it was supplied.}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: raw_boundaries_date, description: The boundaries_date as it was supplied.}
      - {name: rests_on_census, description: "{{ doc('popest_rests_on_census') }}"}
      - {name: raw_rests_on_census, description: The rests_on_census as it was supplied.}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: raw_slice_date, description: The slice_date as it was supplied.}
      - {name: origin_key, description: "{{ doc('popest_origin_key') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: place_id, description: "{{ doc('popest_place_id') }}"}
      - {name: place_key, description: "{{ doc('popest_place_key') }}"}

  - name: stg_popest__cell_rows
    description: Every row of the tables by characteristic, as two numbers and a figure.
    columns:
      - {name: place_id, description: "{{ doc('popest_place_id') }}"}
      - {name: label_id, description: "{{ doc('popest_label_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__census_adjustments
    description: "Corrections to a count, as signed changes. A change to the total alone goes to households, and a parent's includes its areas'."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: reason, description: "{{ doc('popest_reason') }}"}
      - {name: first_applied_date, description: "{{ doc('popest_first_applied_date') }}"}
      - {name: population, description: "{{ doc('popest_adjustment') }}"}
      - {name: household_population, description: "{{ doc('popest_adjustment') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_adjustment') }}"}
      - {name: military_population, description: "{{ doc('popest_adjustment') }}"}
      - {name: housing_units, description: "{{ doc('popest_adjustment') }}"}
      - {name: occupied_units, description: "{{ doc('popest_adjustment') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__census_characteristics
    description: "A census by sex, age, race, origin or residence. Give cells without totals; an absent cell is 0."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: place_key, description: "{{ doc('popest_place_key') }}"}
      - {name: origin_key, description: "{{ doc('popest_origin_key') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__census_counts
    description: "Counts by area. Any two of population, households and group quarters give the third. A special count on the day of a decennial one is substituted for it, and an incorporation moves its people out of from_area_id."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: kind, description: "decennial by default."}
      - {name: from_area_id, description: "The area that a new town leaves."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}

  - name: stg_popest__control_characteristics
    description: "The cells that the top area must come to."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: place_key, description: "{{ doc('popest_place_key') }}"}
      - {name: origin_key, description: "{{ doc('popest_origin_key') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__control_totals
    description: "Totals that an area must come to, at any level and on any date, such as a state's figure or an upheld challenge."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: reason, description: "Why the total is controlled, which explain and the worksheets show."}

  - name: stg_popest__facility_counts
    description: "The people of each prison, dormitory, barracks or the like, report by report."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}
      - {name: area_id, description: "The area on the closing geography. Null for one outside the study."}
      - {name: report_date, description: "{{ doc('popest_report_date') }}"}
      - {name: kind, description: "group_quarters by default."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__housing_changes
    description: "Homes finished, permitted or demolished, each on a day or in a period."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: change_date, description: "{{ doc('popest_change_date') }}"}
      - {name: period_start, description: "{{ doc('popest_period_start') }}"}
      - {name: kind, description: "What happened to the units."}
      - {name: structure, description: "{{ doc('popest_structure') }}"}
      - {name: units, description: "{{ doc('popest_units') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: record_id, description: "Whatever tells the row from others of its area and day, such as a permit number."}

  - name: stg_popest__indicators
    description: "Yearly counts that move with the population, and births, deaths and migration. An area's total is its row without sex and age, or else the sum of its rows."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: indicator_date, description: "{{ doc('popest_indicator_date') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: highest_age, description: "The last age of the group, if its label gives one."}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__input_files
    description: What the readers found wrong with the files of `input_dir`. Building it is what reads the folder.
    columns:
      - {name: severity, description: "{{ doc('popest_severity') }}"}
      - {name: check_name, description: "{{ doc('popest_check_name') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: value, description: "{{ doc('popest_issue_value') }}"}
      - {name: problem, description: "{{ doc('popest_problem') }}"}
      - {name: remedy, description: "{{ doc('popest_remedy') }}"}
      - {name: issue_kind, description: "{{ doc('popest_issue_kind') }}"}
      - {name: cause, description: "{{ doc('popest_cause') }}"}

  - name: stg_popest__namesakes
    description: "A name that several areas share, and the one that it means in each study that has only one."
    columns:
      - {name: study_id, description: "The study, or blank for all of them together."}
      - {name: alias, description: "A text by which an input may name the area."}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}

  - name: stg_popest__postcensal_characteristics
    description: "A postcensal series by characteristic. An export of population_by_characteristic serves as it is."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: place_key, description: "{{ doc('popest_place_key') }}"}
      - {name: origin_key, description: "{{ doc('popest_origin_key') }}"}
      - {name: build_id, description: "The build that made it, if it is from an export."}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__postcensal_estimates
    description: "A series to close or carry, the estimate that a series starts from, or a housing stock. An export of population_estimates serves as it is."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: method, description: Present on rows copied from a mart.}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: build_id, description: "{{ doc('popest_build_id') }}"}
      - {name: rests_on_census, description: "{{ doc('popest_rests_on_census') }}"}
      - {name: rests_on_special_census, description: "{{ doc('popest_rests_on_special_census') }}"}
      - {name: rests_on_population, description: "{{ doc('popest_rests_on_population') }}"}
      - {name: rests_on_group_quarters, description: "{{ doc('popest_rests_on_group_quarters') }}"}
      - {name: rests_on_housing_units, description: "{{ doc('popest_rests_on_housing_units') }}"}
      - {name: rests_on_rates, description: "{{ doc('popest_rests_on_rates') }}"}

  - name: stg_popest__published_characteristics
    description: "Cells that are only compared with."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: place_key, description: "{{ doc('popest_place_key') }}"}
      - {name: origin_key, description: "{{ doc('popest_origin_key') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__published_estimates
    description: "Figures that are only compared with, such as an agency's or an earlier export."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: method, description: "Filled in an export of population_estimates, whose study_id says where a row is from."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: build_id, description: "{{ doc('popest_build_id') }}"}
      - {name: rests_on_census, description: "{{ doc('popest_rests_on_census') }}"}
      - {name: rests_on_special_census, description: "{{ doc('popest_rests_on_special_census') }}"}
      - {name: rests_on_population, description: "{{ doc('popest_rests_on_population') }}"}
      - {name: rests_on_group_quarters, description: "{{ doc('popest_rests_on_group_quarters') }}"}
      - {name: rests_on_housing_units, description: "{{ doc('popest_rests_on_housing_units') }}"}
      - {name: rests_on_rates, description: "{{ doc('popest_rests_on_rates') }}"}

  - name: stg_popest__race_estimates
    description: "The federal tabulations of race, whose shares Alaska's method takes."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: tabulation, description: "{{ doc('popest_tabulation') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: highest_age, description: "The last age of the group, if its label gives one."}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__reviewed_warnings
    description: "The questions and findings that you accept. A blank cell matches anything."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: check_name, description: "{{ doc('popest_check_name') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: issue_date, description: "{{ doc('popest_issue_date') }}"}
      - {name: issue_file, description: "The file that the issue is about; null for any."}
      - {name: issue_value, description: "The value that the issue is about; null for any."}
      - {name: reason, description: "{{ doc('popest_reason') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__special_area_parts
    description: "The census population of each special area's part of another area."
    columns:
      - {name: study_id, description: "{{ doc('popest_served_study_id') }}"}
      - {name: special_area_id, description: The special area that the part belongs to.}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}

  - name: stg_popest__studies
    description: "One row for each job: a method, a top area and two dates. A blank setting takes its method's default."
    columns:
      - {name: study_id, description: "The study's name."}
      - {name: method, description: "Its method."}
      - {name: area_id, description: "The top area."}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: end_date, description: "{{ doc('popest_end_date') }}"}
      - {name: closure, description: "How its series is bent to meet the census, if not by its method's own rule."}
      - {name: previous_study_id, description: "The study of an export to start from, or to compare with."}
      - {name: ranges_from, description: "The study whose errors give the ranges, if it is named."}
      - {name: nested_controls, description: "{{ doc('popest_nested_controls') }}"}
      - {name: housing_source, description: "{{ doc('popest_housing_source') }}"}
      - {name: single_family_lag, description: "{{ doc('popest_single_family_lag') }}"}
      - {name: two_to_four_lag, description: "{{ doc('popest_two_to_four_lag') }}"}
      - {name: five_plus_lag, description: "{{ doc('popest_five_plus_lag') }}"}
      - {name: mobile_home_lag, description: "{{ doc('popest_mobile_home_lag') }}"}
      - {name: built_share, description: "{{ doc('popest_built_share') }}"}
      - {name: mobile_home_share, description: "{{ doc('popest_mobile_home_share') }}"}
      - {name: special_censuses, description: "What the study makes of a special census."}
      - {name: scholarship_share, description: "{{ doc('popest_scholarship_share') }}"}
      - {name: housing_weight, description: "{{ doc('popest_housing_weight') }}"}
      - {name: series_from, description: "The date of the estimates to start from, or start_date to make every year again. By default the latest that are given."}
      - {name: indicator, description: "The indicator that moves the population; pfd_applicants by default."}
      - {name: excluded_indicator, description: "{{ doc('popest_excluded_indicator') }}"}
      - {name: place_threshold, description: "{{ doc('popest_place_threshold') }}"}
      - {name: multiracial_race, description: "{{ doc('popest_multiracial_race') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
      - {name: link_priority, description: "{{ doc('popest_link_priority') }}"}
      - {name: cells, description: "{{ doc('popest_cells') }}"}
      - {name: series_kind, description: "{{ doc('popest_series_kind') }}"}
      - {name: estimate_day, description: "The day of each year's estimate, such as January 1. By default July 1."}
      - {name: max_persons_per_unit, description: "{{ doc('popest_max_persons_per_unit') }}"}
      - {name: missing_indicator, description: "{{ doc('popest_missing_indicator') }}"}
      - {name: facility_gaps, description: "{{ doc('popest_facility_gaps') }}"}
      - {name: ages, description: "cohorts, to estimate ages from the opening census and the one ten years before."}
      - {name: residuals, description: "Whether the indicator residual is added or unused."}

  - name: stg_popest__housing_rates
    description: "Occupancy or vacancy, and household size, for a place or a parent."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: rate_date, description: "The day for which the rates hold."}
      - {name: occupancy_rate, description: "The share of housing units that are occupied."}
      - {name: vacancy_rate, description: "The share that are vacant, in place of occupancy_rate."}
      - {name: persons_per_household, description: "People in households, over occupied units."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: problems, description: "{{ doc('popest_problems') }}"}
