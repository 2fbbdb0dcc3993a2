models:
  - name: build_status
    description: One row that says whether the result marts all come from one complete build.
    columns:
      - {name: is_complete, data_type: boolean, description: True if every result mart comes from one build that ran to its end.}
      - {name: started_at, data_type: timestamp, description: "{{ doc('popest_started_at') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: chk_popest__gate
    description: The one gate. It stops the build on any error or open question, and otherwise prints the findings and lists the studies.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: method, description: "{{ doc('popest_method') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: end_date, description: "{{ doc('popest_end_date') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: opening_census, description: "The start date, if there are counts on it."}
      - {name: closing_census, description: "The end date, if there are counts on it."}
      - {name: keeps_us_censuses, description: "Whether April 1 of a year that ends in 0 is a census day: true unless the study opens with counts on another day."}

  - name: closure_errors
    description: "How far the postcensal series was from the closing census: one row for each study, area and measure."
    data_tests:
      - unique_key:
          name: popest_closure_errors_key
          arguments: {columns: [study_id, area_id, measure]}
          # In a project that installs popest, dbt would run these on that project's model of the same name.
          config: &own_project {enabled: "{{ project_name == 'popest' }}"}
      - references:
          name: popest_closure_errors_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: method, data_type: string, description: "{{ doc('popest_method') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, data_type: string, description: "{{ doc('popest_area_name') }}"}
      - {name: level, data_type: string, description: "{{ doc('popest_level') }}"}
      - {name: census_date, data_type: date, description: "{{ doc('popest_census_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: measure, data_type: string, description: "{{ doc('popest_measure') }}"}
      - name: postcensal
        data_type: &double "{{ 'double precision' if target.type == 'postgres' else 'double' }}"
        description: "{{ doc('popest_postcensal') }}"
      - {name: census, data_type: *double, description: "{{ doc('popest_census') }}"}
      - {name: error, data_type: *double, description: "{{ doc('popest_error') }}"}
      - {name: percent_error, data_type: *double, description: "{{ doc('popest_percent_error') }}"}
      - {name: opening_census, data_type: *double, description: "{{ doc('popest_opening_census') }}"}
      - {name: is_leaf, data_type: boolean, description: "{{ doc('popest_is_leaf') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: components_of_change
    description: >-
      Why each figure of a postcensal study changed since its previous date: one row for each study,
      area, date and cause that is not 0. At every level the rows add up to the change in
      population_estimates.
    data_tests:
      - unique_key:
          name: popest_components_of_change_key
          arguments: {columns: [study_id, area_id, estimate_date, cause]}
          config: *own_project
      - references:
          name: popest_components_of_change_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: method, data_type: string, description: "{{ doc('popest_method') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, data_type: string, description: "{{ doc('popest_area_name') }}"}
      - {name: level, data_type: string, description: "{{ doc('popest_level') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: previous_date, data_type: date, description: "The date since which the figure changed."}
      - {name: cause, data_type: string, description: "{{ doc('popest_change_cause') }}"}
      - {name: population_change, data_type: *double, description: "What the cause added to the population, or took from it."}
      - {name: household_population_change, data_type: *double, description: "The same for households. Null if they are not estimated."}
      - {name: group_quarters_population_change, data_type: *double, description: "The same for group quarters."}
      - {name: military_population_change, data_type: *double, description: "The same for the military. Null if it is not estimated."}
      - {name: housing_units_change, data_type: *double, description: "The same for housing units. Null if they are not estimated."}
      - {name: is_move, data_type: boolean, description: "Whether the cause only moves people within the study, so that it cancels over all its leaves."}
      - {name: cause_order, data_type: int, description: "The order in which to show the causes."}
      - {name: is_leaf, data_type: boolean, description: "{{ doc('popest_is_leaf') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: dim_areas
    description: One row for each study and area, with its ancestors.
    data_tests:
      - unique_key:
          name: popest_dim_areas_key
          arguments: {columns: [study_id, area_id]}
          config: *own_project
      - references:
          name: popest_dim_areas_in_dim_studies
          arguments: {columns: [study_id], to: "ref('popest', 'dim_studies')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, data_type: string, description: "{{ doc('popest_area_name') }}"}
      - {name: level, data_type: string, description: "{{ doc('popest_level') }}"}
      - {name: parent_id, data_type: string, description: "{{ doc('popest_parent_id') }}"}
      - {name: geography, data_type: string, description: "{{ doc('popest_geography') }}"}
      - {name: within_area_id, data_type: string, description: "{{ doc('popest_within_area_id') }}"}
      - {name: part_of, data_type: string, description: "{{ doc('popest_part_of') }}"}
      - {name: depth, data_type: int, description: "{{ doc('popest_depth') }}"}
      - {name: is_leaf, data_type: boolean, description: "{{ doc('popest_is_leaf') }}"}
      - {name: sort_order, data_type: int, description: The area's place in a listing of the hierarchy.}
      - {name: depth_0_id, data_type: string, description: "The id of the area at depth 0 that this one is, or lies in."}
      - {name: depth_0_name, data_type: string, description: The name of the area at depth 0.}
      - {name: depth_1_id, data_type: string, description: "The id of the area at depth 1 that this one is, or lies in."}
      - {name: depth_1_name, data_type: string, description: The name of the area at depth 1.}
      - {name: depth_2_id, data_type: string, description: "The id of the area at depth 2 that this one is, or lies in."}
      - {name: depth_2_name, data_type: string, description: The name of the area at depth 2.}
      - {name: depth_3_id, data_type: string, description: "The id of the area at depth 3 that this one is, or lies in."}
      - {name: depth_3_name, data_type: string, description: The name of the area at depth 3.}
      - {name: depth_4_id, data_type: string, description: "The id of the area at depth 4 that this one is, or lies in."}
      - {name: depth_4_name, data_type: string, description: The name of the area at depth 4.}
      - {name: successor_id, data_type: string, description: "The area that has most of it in a later study, if its own code is retired by then."}
      - {name: former_ids, data_type: string, description: "The retired codes of which it has the most, separated by commas."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: dim_studies
    description: One row for each study.
    data_tests:
      - unique_key:
          name: popest_dim_studies_key
          arguments: {columns: [study_id]}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: method, data_type: string, description: "{{ doc('popest_method') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: start_date, data_type: date, description: "{{ doc('popest_start_date') }}"}
      - {name: end_date, data_type: date, description: "{{ doc('popest_end_date') }}"}
      - {name: closure, data_type: string, description: "{{ doc('popest_closure') }}"}
      - {name: inputs, data_type: string, description: The files or tables that supplied the study's figures.}
      - {name: is_postcensal, data_type: boolean, description: "Whether its series runs on from a census, and is closed to none."}
      - {name: description, data_type: string, description: "What was done, in a sentence or two."}
      - {name: settings, data_type: string, description: "The settings that its method read, with their defaults, as name=value between semicolons."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: estimate_accuracy
    description: Summary measures of closure_errors, by study, measure, level, size class and growth class.
    data_tests:
      - unique_key:
          name: popest_estimate_accuracy_key
          arguments: {columns: [study_id, measure, level, size_class, growth_class]}
          config: *own_project
      - references:
          name: popest_estimate_accuracy_in_dim_studies
          arguments: {columns: [study_id], to: "ref('popest', 'dim_studies')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: method, data_type: string, description: "{{ doc('popest_method') }}"}
      - {name: measure, data_type: string, description: "{{ doc('popest_measure') }}"}
      - {name: level, data_type: string, description: "{{ doc('popest_level') }}"}
      - {name: size_class, data_type: string, description: "The size at the closing census, or `all`."}
      - {name: growth_class, data_type: string, description: "The change from census to census, or `all`."}
      - {name: areas, data_type: bigint, description: How many areas the measures are taken over.}
      - {name: mape, data_type: *double, description: Mean absolute percent error. Areas with a count of 0 have no percent error.}
      - {name: malpe, data_type: *double, description: "Mean percent error, with its sign."}
      - {name: median_ape, data_type: *double, description: Median absolute percent error.}
      - {name: p90_ape, data_type: *double, description: "The 90th percentile of absolute percent error, interpolated."}
      - {name: weighted_mape, data_type: *double, description: The sum of absolute errors as a percentage of the sum of the counts.}
      - {name: rmse, data_type: *double, description: "Root mean squared error, in the measure's units."}
      - {name: dissimilarity, data_type: *double, description: "Half the sum of the absolute differences between postcensal and census shares, in percent."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: estimate_ranges
    description: >-
      A 90% range for each postcensal population, from the errors that another study made at its
      closing census: one row for each study, area and date that has such errors to learn from.
    data_tests:
      - unique_key:
          name: popest_estimate_ranges_key
          arguments: {columns: [study_id, area_id, estimate_date]}
          config: *own_project
      - references:
          name: popest_estimate_ranges_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: estimate, data_type: *double, description: "The postcensal population: a postcensal study's result, or an intercensal study's input."}
      - {name: low, data_type: *double, description: "The lower end of the range."}
      - {name: high, data_type: *double, description: "The upper end. Null where the errors reach 100%, so that there is none."}
      - {name: from_study_id, data_type: string, description: "The study whose errors of closure give the range."}
      - {name: from_areas, data_type: bigint, description: "How many of its areas the range rests on. Under 20, it is only a rough guide."}
      - {name: has_few_errors, data_type: boolean, description: "{{ doc('popest_has_few_errors') }}"}
      - {name: is_of_other_method, data_type: boolean, description: "{{ doc('popest_is_of_other_method') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: estimate_steps
    description: "The value after each published step, and the rule used: one row for each study, area, date, measure and step."
    data_tests:
      - unique_key:
          name: popest_estimate_steps_key
          arguments: {columns: [study_id, area_id, estimate_date, measure, step_number, step]}
          config: *own_project
      - references:
          name: popest_estimate_steps_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: method, data_type: string, description: "{{ doc('popest_method') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: measure, data_type: string, description: "{{ doc('popest_measure') }}"}
      - {name: step_number, data_type: int, description: "{{ doc('popest_step_number') }}"}
      - {name: step, data_type: string, description: "{{ doc('popest_step') }}"}
      - {name: rule, data_type: string, description: "{{ doc('popest_rule') }}"}
      - {name: value, data_type: *double, description: "{{ doc('popest_value') }}"}
      - {name: is_postcensal, data_type: boolean, description: True for the series that is compared with the closing census.}
      - {name: control_area_id, data_type: string, description: "{{ doc('popest_control_area_id') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: input_issues
    description: Every error, question, finding and note about the latest input, whether or not it was accepted.
    columns:
      - {name: severity, data_type: string, description: "{{ doc('popest_severity') }}"}
      - {name: is_question, data_type: boolean, description: "Whether it is a warning that stops the build until it is answered or reviewed."}
      - {name: is_finding, data_type: boolean, description: "Whether it is a warning that stops nothing, such as a large error of closure."}
      - {name: check_name, data_type: string, description: "{{ doc('popest_check_name') }}"}
      - {name: cause, data_type: string, description: "{{ doc('popest_cause') }}"}
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: issue_date, data_type: date, description: "{{ doc('popest_issue_date') }}"}
      - {name: table_name, data_type: string, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, data_type: string, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, data_type: bigint, description: "{{ doc('popest_source_line') }}"}
      - {name: value, data_type: string, description: "{{ doc('popest_issue_value') }}"}
      - {name: problem, data_type: string, description: "{{ doc('popest_problem') }}"}
      - {name: remedy, data_type: string, description: "{{ doc('popest_remedy') }}"}
      - {name: acceptance, data_type: string, description: "{{ doc('popest_acceptance') }}"}
      - {name: is_reviewed, data_type: boolean, description: "{{ doc('popest_is_reviewed') }}"}
      - {name: review_reason, data_type: string, description: "{{ doc('popest_review_reason') }}"}
      - {name: occurrences, data_type: bigint, description: "{{ doc('popest_occurrences') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: input_usage
    description: What each study made of each file, sheet or table.
    data_tests:
      - unique_key:
          name: popest_input_usage_key
          arguments: {columns: [study_id, source, table_name]}
          config: *own_project
      - references:
          name: popest_input_usage_in_dim_studies
          arguments: {columns: [study_id], to: "ref('popest', 'dim_studies')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: source, data_type: string, description: "The file or sheet; for a seed or warehouse table, the input table's name."}
      - {name: table_name, data_type: string, description: "The input table that the rows fill. Null for a file that is not read, and for the lines of an agency's that are not."}
      - {name: rows_read, data_type: bigint, description: "Its rows. A line with dates across the columns gives one for each date."}
      - {name: rows_used, data_type: bigint, description: "The rows that the study calculates from, checks or compares with."}
      - {name: rows_unused, data_type: bigint, description: The other rows.}
      - {name: reasons, data_type: string, description: "Why they are not used, each reason with its count."}
      - {name: columns_left_out, data_type: string, description: "Columns that popest does not know, and measures that the study does not read."}
      - {name: inferred, data_type: string, description: "Each reading of a heading, a name or a cell that popest inferred."}
      - {name: reason_codes, data_type: string, description: "The codes of those reasons, for a program to read; docs/reference/checks.md lists them."}
      - {name: rows_for_study, data_type: bigint, description: "The rows read, less those that are for another study."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: last_build
    description: The result marts as the last complete build left them.
    columns:
      - {name: mart, data_type: string, description: The mart's name.}
      - {name: row_count, data_type: bigint, description: The mart's rows when the build ended.}
      - {name: started_at, data_type: timestamp, description: "{{ doc('popest_started_at') }}"}
      - {name: popest_version, data_type: string, description: "The release of popest that made the build."}
      - {name: variables, data_type: string, description: "The variables of reading and asking that the build was given, as JSON."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: linked_estimates
    description: "One series for each area across consecutive studies, on the latest geography: one row for each area and date."
    data_tests:
      - unique_key:
          name: popest_linked_estimates_key
          arguments: {columns: [area_id, estimate_date]}
          config: *own_project
      - references:
          name: popest_linked_estimates_in_dim_studies
          arguments: {columns: [study_id], to: "ref('popest', 'dim_studies')"}
          config: *own_project
    columns:
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, data_type: string, description: "The area's latest name."}
      - {name: level, data_type: string, description: "{{ doc('popest_level') }}"}
      - {name: parent_id, data_type: string, description: "{{ doc('popest_parent_id') }}"}
      - {name: top_area_id, data_type: string, description: "The highest area that it lies in on this date, or else itself."}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: population, data_type: bigint, description: "{{ doc('popest_population') }}"}
      - {name: household_population, data_type: bigint, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, data_type: bigint, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, data_type: bigint, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, data_type: bigint, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, data_type: bigint, description: "{{ doc('popest_occupied_units') }}"}
      - {name: study_id, data_type: string, description: "The study that gave the figures."}
      - {name: base_change, data_type: bigint, description: "{{ doc('popest_base_change') }}"}
      - {name: series_break, data_type: string, description: "{{ doc('popest_series_break') }}"}
      - {name: is_leaf, data_type: boolean, description: "Whether it is one of the smallest areas that add up to top_area_id on this date."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: population_by_characteristic
    description: One row for each study, area, date and cell. It holds no totals, so an area's cells add up to its population_estimates row.
    data_tests:
      - unique_cells:
          name: popest_population_by_characteristic_key
          arguments: {labels: [sex, age, race, origin, residence]}
          config: &with_cells {enabled: "{{ project_name == 'popest' }}", tags: [popest_cells]}
      - references:
          name: popest_population_by_characteristic_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *with_cells
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: sex, data_type: string, description: "{{ doc('popest_sex') }}"}
      - {name: age, data_type: int, description: "{{ doc('popest_age') }}"}
      - {name: race, data_type: string, description: "{{ doc('popest_race') }}"}
      - {name: origin, data_type: string, description: "{{ doc('popest_origin') }}"}
      - {name: residence, data_type: string, description: "{{ doc('popest_residence') }}"}
      - {name: population, data_type: bigint, description: "{{ doc('popest_population') }}"}
      - {name: population_unrounded, data_type: *double, description: "{{ doc('popest_population_unrounded') }}"}
      - {name: rule, data_type: string, description: "{{ doc('popest_rule') }}"}
      - {name: is_leaf, data_type: boolean, description: "{{ doc('popest_is_leaf') }}"}
      - {name: boundaries_date, data_type: date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: rests_on_census, data_type: date, description: "{{ doc('popest_rests_on_census') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: population_by_race
    description: "Alaska's three race tabulations: one row for each study, area, date, tabulation, sex, age, race and origin."
    data_tests:
      - unique_key:
          name: popest_population_by_race_key
          arguments: {columns: [study_id, area_id, estimate_date, tabulation, sex, age, race, origin]}
          config: *with_cells
      - references:
          name: popest_population_by_race_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *with_cells
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: tabulation, data_type: string, description: "{{ doc('popest_tabulation') }}"}
      - {name: sex, data_type: string, description: "{{ doc('popest_sex') }}"}
      - {name: age, data_type: int, description: "{{ doc('popest_age') }}"}
      - {name: race, data_type: string, description: "{{ doc('popest_race') }}"}
      - {name: origin, data_type: string, description: "{{ doc('popest_origin') }}"}
      - {name: population, data_type: bigint, description: "{{ doc('popest_population') }}"}
      - {name: population_unrounded, data_type: *double, description: "{{ doc('popest_population_unrounded') }}"}
      - {name: is_multiracial, data_type: boolean, description: "{{ doc('popest_is_multiracial') }}"}
      - {name: is_leaf, data_type: boolean, description: "{{ doc('popest_is_leaf') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: population_estimates
    description: "The estimates: one row for each study, area and date, in whole numbers that add up exactly. A measure that the study does not estimate is null."
    data_tests:
      - unique_key:
          name: popest_population_estimates_key
          arguments: {columns: [study_id, area_id, estimate_date]}
          config: *own_project
      - references:
          name: popest_population_estimates_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: method, data_type: string, description: "{{ doc('popest_method') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, data_type: string, description: "{{ doc('popest_area_name') }}"}
      - {name: level, data_type: string, description: "{{ doc('popest_level') }}"}
      - {name: parent_id, data_type: string, description: "{{ doc('popest_parent_id') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: population, data_type: bigint, description: "{{ doc('popest_population') }}"}
      - {name: household_population, data_type: bigint, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, data_type: bigint, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, data_type: bigint, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, data_type: bigint, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, data_type: bigint, description: "{{ doc('popest_occupied_units') }}"}
      - {name: population_unrounded, data_type: *double, description: "{{ doc('popest_population_unrounded') }}"}
      - {name: persons_per_household, data_type: *double, description: Household population over occupied units.}
      - {name: occupancy_rate, data_type: *double, description: "{{ doc('popest_occupancy_rate') }}"}
      - {name: population_change, data_type: bigint, description: "Population less that of the area's previous date, or of the estimate that the series starts from."}
      - {name: annual_change, data_type: *double, description: population_change divided by the years between the two dates.}
      - {name: annual_growth_rate, data_type: *double, description: (population / previous population) ^ (1 / years) - 1; 0.02 is 2% a year.}
      - {name: is_leaf, data_type: boolean, description: "{{ doc('popest_is_leaf') }}"}
      - {name: geography, data_type: string, description: "{{ doc('popest_geography') }}"}
      - {name: boundaries_date, data_type: date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: rests_on_census, data_type: date, description: "{{ doc('popest_rests_on_census') }}"}
      - {name: rests_on_special_census, data_type: date, description: "{{ doc('popest_rests_on_special_census') }}"}
      - {name: rests_on_population, data_type: bigint, description: "{{ doc('popest_rests_on_population') }}"}
      - {name: rests_on_group_quarters, data_type: bigint, description: "{{ doc('popest_rests_on_group_quarters') }}"}
      - {name: rests_on_housing_units, data_type: bigint, description: "{{ doc('popest_rests_on_housing_units') }}"}
      - {name: rests_on_rates, data_type: *double, description: "{{ doc('popest_rests_on_rates') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: published_cell_comparison
    description: Our cells beside the agency's, on the grouping common to both.
    data_tests:
      - unique_key:
          name: popest_published_cell_comparison_key
          arguments: {columns: [study_id, area_id, estimate_date, sex, age, race, origin, residence]}
          config: *with_cells
      - references:
          name: popest_published_cell_comparison_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *with_cells
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: sex, data_type: string, description: "{{ doc('popest_sex') }}"}
      - {name: age, data_type: int, description: "{{ doc('popest_age') }}"}
      - {name: race, data_type: string, description: "{{ doc('popest_race') }}"}
      - {name: origin, data_type: string, description: "{{ doc('popest_origin') }}"}
      - {name: residence, data_type: string, description: "{{ doc('popest_residence') }}"}
      - {name: estimate, data_type: bigint, description: "{{ doc('popest_estimate') }}"}
      - {name: published, data_type: *double, description: "{{ doc('popest_published') }}"}
      - {name: difference, data_type: *double, description: "{{ doc('popest_difference') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: published_comparison
    description: Our totals beside the agency's, wherever published_estimates has the figure.
    data_tests:
      - unique_key:
          name: popest_published_comparison_key
          arguments: {columns: [study_id, area_id, estimate_date, measure]}
          config: *own_project
      - references:
          name: popest_published_comparison_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: method, data_type: string, description: "{{ doc('popest_method') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, data_type: string, description: "{{ doc('popest_area_name') }}"}
      - {name: level, data_type: string, description: "{{ doc('popest_level') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: measure, data_type: string, description: "{{ doc('popest_measure') }}"}
      - {name: estimate, data_type: bigint, description: "{{ doc('popest_estimate') }}"}
      - {name: published, data_type: *double, description: "{{ doc('popest_published') }}"}
      - {name: difference, data_type: *double, description: "{{ doc('popest_difference') }}"}
      - {name: percent_difference, data_type: *double, description: The difference as a percentage of the published figure.}
      - {name: is_leaf, data_type: boolean, description: "{{ doc('popest_is_leaf') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: raking_log
    description: The rounds and final gap of each table that was raked.
    data_tests:
      - unique_key:
          name: popest_raking_log_key
          arguments: {columns: [study_id, estimate_date, residence_group, stage, control_area_id]}
          config: *with_cells
      - references:
          name: popest_raking_log_in_dim_studies
          arguments: {columns: [study_id], to: "ref('popest', 'dim_studies')"}
          config: *with_cells
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: residence_group, data_type: string, description: "{{ doc('popest_residence_group') }}"}
      - {name: stage, data_type: string, description: "`leaves`, or `states` for the first stage of a date after the closing census."}
      - {name: control_area_id, data_type: string, description: "{{ doc('popest_control_area_id') }}"}
      - {name: cells, data_type: bigint, description: How many cells the table has.}
      - {name: rounds, data_type: int, description: "{{ doc('popest_rounds') }}"}
      - {name: gap, data_type: *double, description: "{{ doc('popest_gap') }}"}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: whole_place_estimates
    description: Places that are split between counties, as the sums of their parts.
    data_tests:
      - unique_key:
          name: popest_whole_place_estimates_key
          arguments: {columns: [study_id, place, estimate_date]}
          config: *own_project
      - references:
          name: popest_whole_place_estimates_in_dim_studies
          arguments: {columns: [study_id], to: "ref('popest', 'dim_studies')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: place, data_type: string, description: "The place's name, as `part_of` gives it."}
      - {name: place_name, data_type: string, description: "The name of the listed area that has `place` as its id, or else `place` itself."}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: population, data_type: bigint, description: "{{ doc('popest_population') }}"}
      - {name: household_population, data_type: bigint, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, data_type: bigint, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, data_type: bigint, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, data_type: bigint, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, data_type: bigint, description: "{{ doc('popest_occupied_units') }}"}
      - {name: parts, data_type: bigint, description: How many parts are summed.}
      - {name: has_every_part, data_type: boolean, description: Whether the study covers every part that `areas` lists for the place.}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: yearly_estimates
    description: "The linked series, safe to sum within a year: one row for each leaf and year, with its ancestors as columns."
    data_tests:
      - unique_key:
          name: popest_yearly_estimates_key
          arguments: {columns: [area_id, estimate_year]}
          config: *own_project
      - references:
          name: popest_yearly_estimates_in_dim_studies
          arguments: {columns: [study_id], to: "ref('popest', 'dim_studies')"}
          config: *own_project
    columns:
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, data_type: string, description: "The area's latest name."}
      - {name: level, data_type: string, description: "{{ doc('popest_level') }}"}
      - {name: estimate_year, data_type: int, description: The calendar year.}
      - {name: estimate_date, data_type: date, description: "The day that stands for the year: the estimate nearest to July 1, or else the census."}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: population, data_type: bigint, description: "{{ doc('popest_population') }}"}
      - {name: household_population, data_type: bigint, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, data_type: bigint, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, data_type: bigint, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, data_type: bigint, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, data_type: bigint, description: "{{ doc('popest_occupied_units') }}"}
      - {name: depth_0_id, data_type: string, description: "The id of the area at depth 0 that this one is, or lies in."}
      - {name: depth_0_name, data_type: string, description: The name of the area at depth 0.}
      - {name: depth_1_id, data_type: string, description: "The id of the area at depth 1 that this one is, or lies in."}
      - {name: depth_1_name, data_type: string, description: The name of the area at depth 1.}
      - {name: depth_2_id, data_type: string, description: "The id of the area at depth 2 that this one is, or lies in."}
      - {name: depth_2_name, data_type: string, description: The name of the area at depth 2.}
      - {name: depth_3_id, data_type: string, description: "The id of the area at depth 3 that this one is, or lies in."}
      - {name: depth_3_name, data_type: string, description: The name of the area at depth 3.}
      - {name: depth_4_id, data_type: string, description: "The id of the area at depth 4 that this one is, or lies in."}
      - {name: depth_4_name, data_type: string, description: The name of the area at depth 4.}
      - {name: study_id, data_type: string, description: "The study that gave the figures."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: counted_items
    description: The homes, facilities, annexations and controls that each area's last year counted, in a study that has causes of change.
    data_tests:
      - references:
          name: popest_counted_items_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: item, data_type: string, description: "completion, permit, demolition, replaced_permits, stock, no_report (of housing), annexed_from, annexed_by, facility or control."}
      - {name: label, data_type: string, description: "The structure, the other area's id, the facility's id, or the measure that is controlled."}
      - {name: first_date, data_type: date, description: "The first day of its rows, or a facility's earlier report."}
      - {name: last_date, data_type: date, description: "The last day of its rows, or a facility's latest report."}
      - {name: housing_units, data_type: *double, description: "The units that count in this year, after any lag and share. A loss is negative."}
      - {name: people, data_type: *double, description: "The people who were annexed, who live in the facility, or who are the control."}
      - {name: previous_people, data_type: *double, description: "The facility's people in this area on the date before."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: estimate_review
    description: What to look at in the last year of each postcensal study, with a row for each leaf and reason.
    data_tests:
      - references:
          name: popest_estimate_review_in_dim_areas
          arguments: {columns: [study_id, area_id], to: "ref('popest', 'dim_areas')"}
          config: *own_project
    columns:
      - {name: study_id, data_type: string, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, data_type: string, description: "{{ doc('popest_area_id') }}"}
      - {name: area_name, data_type: string, description: "{{ doc('popest_area_name') }}"}
      - {name: estimate_date, data_type: date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: date_kind, data_type: string, description: "{{ doc('popest_date_kind') }}"}
      - {name: reason, data_type: string, description: "off_trend: over 2% and 25 people from its own average change. not_reported: no housing in the year, or a facility without a report in six months. persons_per_unit: over warn_household_size_above, or over a tenth from the census's."}
      - {name: cause, data_type: string, description: "The cause of change that did the most of it, or census if it was so then."}
      - {name: people, data_type: bigint, description: "The people at stake."}
      - {name: detail, data_type: string, description: "What was found, as a sentence."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}

  - name: input_files
    description: Each file of the input folder. It is empty if the build read tables.
    columns:
      - {name: source_file, data_type: string, description: "{{ doc('popest_source_file') }}"}
      - {name: sha256, data_type: string, description: "The checksum of its bytes when it was read."}
      - {name: build_id, data_type: string, description: "{{ doc('popest_build_id') }}"}
