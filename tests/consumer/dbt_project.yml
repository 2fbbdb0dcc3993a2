# Somebody else's project, which installs popest as a package. The tests write its packages.yml and its data.
name: consumer
version: "1.0.0"
config-version: 2
profile: warehouse

flags:
  send_anonymous_usage_stats: false

models:
  consumer:
    +materialized: table

vars:
  popest_areas: "{{ ref('consumer', 'areas') }}"
  popest_studies: "{{ ref('consumer', 'studies') }}"
  popest_census_counts: "{{ ref('consumer', 'counts') }}"
  popest_postcensal_estimates: "{{ ref('consumer', 'population_estimates') }}"
