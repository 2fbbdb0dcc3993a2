models:
  - name: int_popest__housing_a_changes
    description: "Step A.3: what has changed in each place's group quarters since the census."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: hold, description: "The reason for which they are held, if they are."}
      - {name: is_stock, description: "Whether they are given as a stock."}
      - {name: moved, description: "{{ doc('popest_moved') }}"}
      - {name: moved_outside, description: "{{ doc('popest_moved_outside') }}"}
      - {name: annexed, description: "The people that annexations have brought, less those that they took."}
      - {name: annexed_outside, description: "{{ doc('popest_annexed_outside') }}"}
      - {name: change, description: "{{ doc('popest_change') }}"}
      - {name: change_unheld, description: "The change, with what a hold keeps back."}

  - name: int_popest__housing_a_group_quarters
    description: >-
      Section A: the adjusted base plus the change in facilities with a figure at both dates, and
      annexed group quarters.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: base, description: Group quarters population at the adjusted census.}
      - {name: change, description: "{{ doc('popest_change') }}"}
      - {name: annexed, description: "People in group quarters that annexations have brought since the census, less those that they took."}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: moved, description: "{{ doc('popest_moved') }}"}
      - {name: moved_outside, description: "{{ doc('popest_moved_outside') }}"}
      - {name: annexed_outside, description: "{{ doc('popest_annexed_outside') }}"}
      - {name: special, description: "What a special census found beyond the figure of its day."}

  - name: int_popest__housing_annexation_checks
    description: "Annexations that lack a figure or name a sum of areas."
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

  - name: int_popest__housing_b_counts
    description: "The households of each special census."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: special_date, description: "{{ doc('popest_special_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: outer_id, description: "The nearest area above that has the same count on that day."}
      - {name: value, description: "The people in households that it counted."}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: rest, description: "Those people, less those of the areas in it that were counted on that day."}

  - name: int_popest__housing_b_units
    description: "Steps B.2 to B.5: the housing stock, and the year's units times persons per unit, plus annexed people."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: county_id, description: "{{ doc('popest_county_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: base_housing, description: Housing units at the adjusted census.}
      - {name: housing_before_annexation, description: "Step B.2: base plus completions or lagged permits, less demolitions."}
      - {name: change_before_annexation, description: "Step B.4: the year's change in units times persons per unit."}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: change, description: "{{ doc('popest_change') }}"}
      - {name: correction, description: "People in households that adjustments have added since the previous estimate."}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: base_households, description: "{{ doc('popest_base_households') }}"}
      - {name: built, description: "{{ doc('popest_built') }}"}
      - {name: special_units, description: "The units that a special census found beyond the stock of its day."}
      - {name: annexed_units, description: "{{ doc('popest_annexed_units') }}"}
      - {name: annexed_people, description: "{{ doc('popest_annexed_people') }}"}
      - {name: units_outside, description: "{{ doc('popest_units_outside') }}"}
      - {name: people_outside, description: "{{ doc('popest_people_outside') }}"}
      - {name: controlled_units, description: "The units that controls have added since the last count."}
      - {name: controlled_people, description: "The people of the units that this year's control adds."}

  - name: int_popest__housing_b_persons_per_unit
    description: "Step B.1: households over housing units, or else the county's figure."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: county_id, description: "{{ doc('popest_county_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: people_date, description: "{{ doc('popest_people_date') }}"}
      - {name: housing_date, description: "{{ doc('popest_housing_date') }}"}
      - {name: base_households, description: "{{ doc('popest_base_households') }}"}
      - {name: base_housing, description: "{{ doc('popest_base_housing') }}"}
      - {name: persons_per_unit, description: "Household population over housing units."}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: warning, description: "{{ doc('popest_warning') }}"}

  - name: int_popest__housing_b_recounts
    description: "The leaves that share a special census of people, in the year that takes it up."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: counted_id, description: "The area that was counted: the leaf, or one above it."}
      - {name: special_date, description: "{{ doc('popest_special_date') }}"}
      - {name: households, description: "The people in households that its leaves share."}
      - {name: correction, description: "The year's adjustments to the leaf's households."}
      - {name: change_until, description: "Their change from the previous estimate to its day."}
      - {name: change_since, description: "Their change after it. Null for a leaf that takes another count."}
      - {name: in_new_units, description: "The people in the year's new units, if its day lies in the year."}
      - {name: own_start, description: "What the leaf's own earlier count in that year makes its previous estimate."}

  - name: int_popest__housing_b_specials
    description: "Each leaf's special censuses, beside what had been built and annexed by their day."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: special_date, description: "{{ doc('popest_special_date') }}"}
      - {name: counted_id, description: "The area that was counted: the leaf, or one above it."}
      - {name: households, description: "The people in households that the leaves of that area share."}
      - {name: persons_per_unit, description: "Its households over its housing units."}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: built, description: "{{ doc('popest_built') }}"}
      - {name: annexed_units, description: "{{ doc('popest_annexed_units') }}"}
      - {name: annexed_people, description: "{{ doc('popest_annexed_people') }}"}

  - name: int_popest__housing_b_stock
    description: "Steps B.2 and B.3: the units built since the census, and the units and people annexed."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: built, description: "{{ doc('popest_built') }}"}
      - {name: annexed_units, description: "{{ doc('popest_annexed_units') }}"}
      - {name: annexed_people, description: "{{ doc('popest_annexed_people') }}"}
      - {name: units_outside, description: "{{ doc('popest_units_outside') }}"}
      - {name: people_outside, description: "{{ doc('popest_people_outside') }}"}
      - {name: annexed_quarters, description: "People in group quarters annexed since the census, less those lost."}

  - name: int_popest__housing_b_years
    description: "Each place's housing and annexations in a year, beside those of the year before."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: county_id, description: "{{ doc('popest_county_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: people_date, description: "{{ doc('popest_people_date') }}"}
      - {name: housing_date, description: "{{ doc('popest_housing_date') }}"}
      - {name: base_households, description: "{{ doc('popest_base_households') }}"}
      - {name: base_housing, description: "{{ doc('popest_base_housing') }}"}
      - {name: persons_per_unit, description: "Step B.1."}
      - {name: built, description: "{{ doc('popest_built') }}"}
      - {name: annexed_units, description: "{{ doc('popest_annexed_units') }}"}
      - {name: annexed_people, description: "{{ doc('popest_annexed_people') }}"}
      - {name: units_outside, description: "{{ doc('popest_units_outside') }}"}
      - {name: people_outside, description: "{{ doc('popest_people_outside') }}"}
      - {name: built_in_year, description: "The units gained since the previous estimate, without annexations."}
      - {name: annexed_in_year, description: "The people in households annexed since the previous estimate, less those lost."}
      - {name: correction, description: "People in households that adjustments have added since the previous estimate."}

  - name: int_popest__housing_base_checks
    description: "What had to be assumed of the corrections and special censuses in the figures that a series starts from."
    columns: *issue

  - name: int_popest__housing_bases
    description: "Section F: each place's base on each date, and the special censuses that it rests on."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: special_date, description: "The latest special census that the date rests on."}
      - {name: people_date, description: "{{ doc('popest_people_date') }}"}
      - {name: quarters_date, description: "The latest special census that counted its group quarters."}
      - {name: housing_date, description: "{{ doc('popest_housing_date') }}"}
      - {name: ratio_date, description: "The latest special census that counted both its people and its housing."}
      - {name: base_households, description: "{{ doc('popest_base_households') }}"}
      - {name: base_quarters, description: "{{ doc('popest_base_quarters') }}"}
      - {name: base_housing, description: "{{ doc('popest_base_housing') }}"}

  - name: int_popest__housing_census_checks
    description: "An opening census that gives no group quarters."
    columns: *issue

  - name: int_popest__housing_checks
    description: "The checks of the inputs of sections A and B."
    columns: *issue

  - name: int_popest__housing_counties
    description: "The county of each place."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: county_id, description: "{{ doc('popest_county_id') }}"}

  - name: int_popest__housing_ledger
    description: "What each place's figures are made of, apart from what a method carries from the year before."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cause, description: "`base`, or a cause of change."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: special_census_date, description: "{{ doc('popest_special_census_date') }}"}

  - name: int_popest__housing_places
    description: "Each place on each date that is estimated, with its county and the figures that the series starts from."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: previous_date, description: "{{ doc('popest_previous_date') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: starts_at_census, description: "Whether this is the census day, from which the series starts."}
      - {name: has_composite, description: "Whether section C applies."}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: county_id, description: "{{ doc('popest_county_id') }}"}
      - {name: base_households, description: "{{ doc('popest_base_households') }}"}
      - {name: base_quarters, description: "{{ doc('popest_base_quarters') }}"}
      - {name: previous_households, description: "The household population that the series starts from; on its first date only."}
      - {name: previous_county_total, description: "The county's population on the previous date."}

  - name: int_popest__housing_result_checks
    description: "The checks that need the results of sections A and B."
    columns: *issue

  - name: int_popest__housing_steps
    description: "The steps of sections A and B up to B.5, as estimate_steps lists them."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: step_number, description: "{{ doc('popest_step_number') }}"}
      - {name: step, description: "{{ doc('popest_step') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: role, description: "{{ doc('popest_role') }}"}
      - {name: warning, description: "{{ doc('popest_warning') }}"}

  - name: int_popest__housing_special_counts
    description: "What each special census counts."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: special_date, description: "{{ doc('popest_special_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: outer_id, description: "The nearest area above that has the same count on that day."}
      - {name: rest, description: "The value, less those of the areas in it that were counted on that day."}

  - name: int_popest__housing_special_shares
    description: "Each leaf's group quarters and housing at a special census."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: special_date, description: "{{ doc('popest_special_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__housing_specials
    description: "The special censuses that re-base each leaf."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: special_date, description: "{{ doc('popest_special_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: counted_id, description: "The area that was counted: the leaf, or one above it."}

  - name: int_popest__housing_start_checks
    description: "Earlier estimates that a series lacks, or that are doubtful as its start."
    columns: *issue

  - name: int_popest__housing_studies
    description: "The studies of housing that have passed the checks of their inputs."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: housing_weight, description: "{{ doc('popest_housing_weight') }}"}
      - {name: max_persons_per_unit, description: "{{ doc('popest_max_persons_per_unit') }}"}
      - {name: takes_stock, description: "{{ doc('popest_takes_stock') }}"}
      - {name: method, description: "{{ doc('popest_method') }}"}

  - name: int_popest__housing_stock_checks
    description: "What a stock leaves in doubt."
    columns: *issue

  - name: int_popest__housing_b_controls
    description: "The units that each control on housing adds to each place's stock."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: counted_on, description: "The day of the last count of the place's housing."}
      - {name: added, description: "The control's figure for the place, less its stock."}

  - name: int_popest__housing_late_checks
    description: "What has changed in the inputs behind the figures that a series starts from."
    columns: *issue

  - name: int_popest__housing_special_checks
    description: "Special censuses of one day that disagree."
    columns: *issue

  - name: int_popest__housing_starts
    description: "The figures that a series starts from, with the homes that they lack and the people of those."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: county_id, description: "{{ doc('popest_county_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: is_export, description: "Whether the figures are an export of popest's. Null for a stock."}
      - {name: had_composite, description: "Whether the composite made the county's total of that date."}
      - {name: persons_per_unit, description: "Household population over housing units."}
      - {name: late_units, description: "The units that the inputs now give for that date, less those of the start."}
      - {name: late_people, description: "Those units times the persons per unit."}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: given_households, description: "The household population as it was given."}
      - {name: given_quarters, description: "The group quarters as they were given."}
      - {name: quarters_now, description: "The group quarters that the inputs now give for that date."}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: control, description: "The county's households, if the composite made them."}
      - {name: rests_on_rates, description: "{{ doc('popest_rests_on_rates') }}"}
