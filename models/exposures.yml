exposures:
  - name: popest_report
    label: HTML report
    type: dashboard
    description: The single offline page that `popest report` writes.
    config: {enabled: "{{ (project_name == 'popest') | as_bool }}"}
    owner: {name: popest}
    depends_on:
      - ref('popest', 'build_status')
      - ref('popest', 'dim_studies')
      - ref('popest', 'dim_areas')
      - ref('popest', 'estimate_steps')
      - ref('popest', 'population_by_characteristic')
      - ref('popest', 'components_of_change')
      - ref('popest', 'estimate_review')
      - ref('popest', 'closure_errors')
      - ref('popest', 'estimate_accuracy')
      - ref('popest', 'estimate_ranges')
      - ref('popest', 'linked_estimates')
      - ref('popest', 'published_comparison')
      - ref('popest', 'input_issues')

  - name: popest_exports
    label: Parquet, CSV and Excel exports
    type: application
    description: Every mart of one complete build, and the workbooks and worksheets that `popest export`, `release` and `worksheets` write.
    config: {enabled: "{{ (project_name == 'popest') | as_bool }}"}
    owner: {name: popest}
    depends_on:
      - ref('popest', 'build_status')
      - ref('popest', 'population_estimates')
      - ref('popest', 'components_of_change')
      - ref('popest', 'linked_estimates')
      - ref('popest', 'input_issues')
      - ref('popest', 'counted_items')
      - ref('popest', 'input_files')
