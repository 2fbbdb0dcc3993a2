models:
  - name: chk_popest__benching
    description: >-
      Negative results, and controls that cannot all hold. A study with one drops out before
      rounding.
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

  - name: chk_popest__methods
    description: >-
      The issues that the methods found for themselves. A study with an error among them drops out.
    columns: *issue

  - name: int_popest__benched
    description: >-
      Each estimate once every control holds.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: unbenched, description: The figure before benching.}
      - {name: has_components, description: "{{ doc('popest_has_components') }}"}
      - {name: control_id, description: The nearest area at or above this one that has a control.}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: is_total_controlled, description: "Whether the population is controlled as a whole, not through its components."}
      - {name: whole, description: "{{ doc('popest_whole') }}"}

  - name: int_popest__benched_measures
    description: >-
      Each measure, scaled to its own controls.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: has_components, description: "{{ doc('popest_has_components') }}"}
      - {name: unbenched, description: "The figure before benching."}
      - {name: control_id, description: "The nearest area at or above this one that has a control."}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__benched_quarters
    description: >-
      The group quarters of those leaves, scaled to their own controls again.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_held, description: "Whether its group quarters are held, as after the closing census."}
      - {name: households, description: "Its households before this step."}
      - {name: quarters, description: "Its group quarters after it."}

  - name: int_popest__benched_totals
    description: >-
      Leaves with components, on the dates that have a control on a population, scaled to it.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: control_id, description: "The nearest area at or above this one that has a control."}
      - {name: is_held, description: "Whether its group quarters are held, as after the closing census."}
      - {name: households, description: "Its households before this step."}
      - {name: quarters, description: "Its group quarters after it."}

  - name: int_popest__closure_errors
    description: "Q - P at the closing census, for every area."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: postcensal, description: "{{ doc('popest_postcensal') }}"}
      - {name: census, description: "{{ doc('popest_census') }}"}
      - {name: opening_census, description: "{{ doc('popest_opening_census') }}"}
      - {name: error, description: "{{ doc('popest_error') }}"}
      - {name: percent_error, description: "{{ doc('popest_percent_error') }}"}

  - name: int_popest__controls
    description: >-
      The controls that hold, the user's and the method's, and those that yield to one above.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: is_supplied, description: "True for the user's control, false for a method's own."}
      - {name: origin, description: "The table that gives it, or `the method`."}
      - {name: yields, description: "Whether it is scaled by a control above it, and so need not hold."}
      - {name: is_idle, description: "Whether the user's controls leave it nothing to scale, so that it only shapes the components."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__estimate_bases
    description: "What each estimate rests on, and the figure before it."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: rests_on_census, description: "{{ doc('popest_rests_on_census') }}"}
      - {name: rests_on_special_census, description: "{{ doc('popest_rests_on_special_census') }}"}
      - {name: rests_on_population, description: "{{ doc('popest_rests_on_population') }}"}
      - {name: rests_on_group_quarters, description: "{{ doc('popest_rests_on_group_quarters') }}"}
      - {name: rests_on_housing_units, description: "{{ doc('popest_rests_on_housing_units') }}"}
      - {name: previous_date, description: "{{ doc('popest_previous_date') }}"}
      - {name: previous_population, description: "The population on the previous date, where the study has a ledger."}
      - {name: rests_on_rates, description: "{{ doc('popest_rests_on_rates') }}"}

  - name: int_popest__method_results
    description: "The steps of every method that is on, in one shape."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: step_number, description: "{{ doc('popest_step_number') }}"}
      - {name: step, description: "{{ doc('popest_step') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: role, description: "{{ doc('popest_role') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}
      - {name: warning, description: "{{ doc('popest_warning') }}"}

  - name: int_popest__postcensal_sums
    description: "The postcensal series of an area that has none of its own: the sum of its leaves'."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__ranges
    description: "The 90% range of each postcensal population, and the errors that it comes from."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: estimate, description: "The postcensal population."}
      - {name: low, description: "The lower end of the range."}
      - {name: high, description: "The upper end, if there is one."}
      - {name: from_study_id, description: "The study whose errors of closure give the range."}
      - {name: from_areas, description: "How many errors the range rests on."}
      - {name: has_few_errors, description: "{{ doc('popest_has_few_errors') }}"}
      - {name: from_method, description: "The method or agency whose series made those errors."}
      - {name: is_of_other_method, description: "{{ doc('popest_is_of_other_method') }}"}

  - name: int_popest__rounded
    description: >-
      Largest remainder under a control, otherwise half up; components add up to their total.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__rounded_measures
    description: >-
      Each benched figure rounded alone, before a population and its components are made to agree.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: has_components, description: "{{ doc('popest_has_components') }}"}
      - {name: is_total_controlled, description: "Whether the population is controlled as a whole, not through its components."}
      - {name: control_id, description: "The nearest area at or above this one that has a control."}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}

  - name: int_popest__settled_quarters
    description: >-
      The same, once they have taken the difference for controls that no households are free to
      meet.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: whole, description: "Its whole figure, where a control on households decides it."}

  - name: int_popest__totals
    description: "The rounded figures of every area: a parent is the sum of its rounded children."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: total_key, description: "{{ doc('popest_total_key') }}"}
      - {name: is_sum, description: "Whether it is the sum of the areas in it."}
