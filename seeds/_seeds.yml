# Every column is declared as text, so that staging reads the seeds exactly as it reads a user's files.
seeds:
  - name: areas
    description: Invented example data, except for the rows of Maricopa County (ids that begin 04013), which are typed from the Maricopa publication.
    config:
      enabled: &example "{{ project_name == 'popest' and var('input_dir', none) is none and var('popest_studies', none) is none }}"
      column_types: {study_id: &text "{{ 'text' if target.type == 'postgres' else 'string' }}", area_id: *text, area_name: *text, parent_id: *text, level: *text, geography: *text, part_of: *text}
  - name: studies
    description: Invented example data, except for the rows of Maricopa County (ids that begin 04013), which are typed from the Maricopa publication.
    config:
      enabled: *example
      column_types: {study_id: *text, method: *text, area_id: *text, start_date: *text, end_date: *text, closure: *text, link_priority: *text, ages: *text}
  - name: census_counts
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, census_date: *text, kind: *text, from_area_id: *text, population: *text, group_quarters_population: *text, military_population: *text, housing_units: *text, occupied_units: *text}
  - name: census_adjustments
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, census_date: *text, reason: *text, first_applied_date: *text, population: *text, household_population: *text, group_quarters_population: *text, housing_units: *text, occupied_units: *text}
  - name: postcensal_estimates
    description: Invented example data, except for the rows of Maricopa County (ids that begin 04013), which are typed from the Maricopa publication.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, estimate_date: *text, population: *text, group_quarters_population: *text, housing_units: *text, occupied_units: *text}
  - name: control_totals
    description: Invented example data, except for the rows of Maricopa County (ids that begin 04013), which are typed from the Maricopa publication.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, estimate_date: *text, population: *text, reason: *text}
  - name: published_estimates
    description: MAG's table of intercensal estimates, typed from the Maricopa publication.
    config:
      enabled: *example
      column_types: {area_id: *text, estimate_date: *text, population: *text}
  - name: census_characteristics
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, census_date: *text, sex: *text, age: *text, residence: *text, population: *text}
  - name: postcensal_characteristics
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, estimate_date: *text, sex: *text, age: *text, residence: *text, population: *text}
  - name: control_characteristics
    description: Empty in the example.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, estimate_date: *text, sex: *text, age: *text, race: *text, origin: *text, residence: *text, population: *text}
  - name: published_characteristics
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, estimate_date: *text, sex: *text, population: *text}
  - name: housing_rates
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, rate_date: *text, vacancy_rate: *text, persons_per_household: *text}
  - name: housing_changes
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, change_date: *text, period_start: *text, kind: *text, structure: *text, units: *text}
  - name: building_permits
    description: Empty in the example.
    config:
      enabled: *example
      column_types: {study_id: *text, survey_year: *text, state_code: *text, county_code: *text, office_code: *text, place_code: *text, office_name: *text, structure: *text, units: *text}
  - name: annexations
    description: Invented example data.
    config:
      enabled: *example
      column_types: {effective_date: *text, from_area_id: *text, to_area_id: *text, housing_units: *text, household_population: *text}
  - name: facility_counts
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, facility_id: *text, area_id: *text, report_date: *text, kind: *text, population: *text}
  - name: indicators
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, indicator_date: *text, indicator: *text, sex: *text, age: *text, value: *text}
  - name: area_changes
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, effective_date: *text, from_area_id: *text, to_area_id: *text}
  - name: area_overrides
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, setting: *text, reason: *text}
  - name: special_area_parts
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, special_area_id: *text, area_id: *text, population: *text}
  - name: race_estimates
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, area_id: *text, estimate_date: *text, tabulation: *text, sex: *text, age: *text, race: *text, origin: *text, population: *text}
  - name: reviewed_warnings
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: *text, check_name: *text, area_id: *text, issue_date: *text, reason: *text}
  - name: us_county_changes
    description: >-
      Real, not an example: the changes to United States counties and their equivalents since the 2000 census, from the
      facts that the Census Bureau lists. The reader of the Bureau's files takes its area_changes from here.
    config:
      enabled: *example
      column_types: {effective_date: *text, kind: *text, from_area_id: *text, from_name: *text, to_area_id: *text, to_name: *text}
    columns:
      - {name: effective_date, description: The day that the change took effect.}
      - name: kind
        description: >-
          `renamed`, `merged` and `split` carry figures to the new code. A `part` moves none, since the Bureau's next
          vintage restates its base for it.
      - {name: from_area_id, description: The five-digit FIPS code before.}
      - {name: from_name, description: The name before.}
      - {name: to_area_id, description: The code after.}
      - {name: to_name, description: The name after.}
