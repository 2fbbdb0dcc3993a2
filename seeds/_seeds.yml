# Every column is declared as text, so that staging reads the seeds exactly as it reads a user's files.
seeds:
  - name: areas
    description: Invented example data, except for the rows of Maricopa County (ids that begin 04013), which are typed from the Maricopa publication.
    config:
      enabled: &example "{{ project_name == 'popest' and var('input_dir', none) is none and var('popest_studies', none) is none }}"
      column_types: {study_id: string, area_id: string, area_name: string, parent_id: string, level: string, geography: string, part_of: string}
  - name: studies
    description: Invented example data, except for the rows of Maricopa County (ids that begin 04013), which are typed from the Maricopa publication.
    config:
      enabled: *example
      column_types: {study_id: string, method: string, area_id: string, start_date: string, end_date: string, closure: string, link_priority: string}
  - name: census_counts
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, census_date: string, kind: string, from_area_id: string, population: string, group_quarters_population: string, military_population: string, housing_units: string, occupied_units: string}
  - name: census_adjustments
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, census_date: string, reason: string, first_applied_date: string, population: string, household_population: string, group_quarters_population: string, housing_units: string, occupied_units: string}
  - name: postcensal_estimates
    description: Invented example data, except for the rows of Maricopa County (ids that begin 04013), which are typed from the Maricopa publication.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, estimate_date: string, population: string, group_quarters_population: string, housing_units: string, occupied_units: string}
  - name: control_totals
    description: Invented example data, except for the rows of Maricopa County (ids that begin 04013), which are typed from the Maricopa publication.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, estimate_date: string, population: string}
  - name: published_estimates
    description: MAG's table of intercensal estimates, typed from the Maricopa publication.
    config:
      enabled: *example
      column_types: {area_id: string, estimate_date: string, population: string}
  - name: census_characteristics
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, census_date: string, sex: string, age: string, residence: string, population: string}
  - name: postcensal_characteristics
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, estimate_date: string, sex: string, age: string, residence: string, population: string}
  - name: control_characteristics
    description: Empty in the example.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, estimate_date: string, sex: string, age: string, race: string, origin: string, residence: string, population: string}
  - name: published_characteristics
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, estimate_date: string, sex: string, population: string}
  - name: housing_changes
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, change_date: string, period_start: string, kind: string, structure: string, units: string}
  - name: building_permits
    description: Empty in the example.
    config:
      enabled: *example
      column_types: {study_id: string, survey_year: string, state_code: string, county_code: string, office_code: string, place_code: string, office_name: string, structure: string, units: string}
  - name: annexations
    description: Invented example data.
    config:
      enabled: *example
      column_types: {effective_date: string, from_area_id: string, to_area_id: string, housing_units: string, household_population: string}
  - name: facility_counts
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, facility_id: string, area_id: string, report_date: string, kind: string, population: string}
  - name: indicators
    description: Invented example data.
    config:
      enabled: *example
      column_types: {area_id: string, indicator_date: string, indicator: string, sex: string, age: string, value: string}
  - name: area_changes
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, effective_date: string, from_area_id: string, to_area_id: string}
  - name: area_overrides
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, setting: string, reason: string}
  - name: special_area_parts
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, special_area_id: string, area_id: string, population: string}
  - name: race_estimates
    description: Invented example data.
    config:
      enabled: *example
      column_types: {study_id: string, area_id: string, estimate_date: string, tabulation: string, sex: string, age: string, race: string, origin: string, population: string}
  - name: reviewed_warnings
    description: Invented example data.
    config:
      enabled: *example
      column_types: {check_name: string, area_id: string, reason: string}
  - name: us_county_changes
    description: >-
      Real, not an example: the changes to United States counties and their equivalents since the 2000 census, from the
      facts that the Census Bureau lists. The reader of the Bureau's files takes its area_changes from here.
    config:
      enabled: *example
      column_types: {effective_date: string, kind: string, from_area_id: string, from_name: string, to_area_id: string, to_name: string}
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
