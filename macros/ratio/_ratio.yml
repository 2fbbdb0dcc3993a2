macros:
  - name: census_ratio
    description: "count times indicator / census_indicator. The count is held where census_indicator is 0, and a null indicator gives null."
    arguments:
      - {name: count, type: "string", description: "The census count."}
      - {name: census_indicator, type: "string", description: "The indicator at the census."}
      - {name: indicator, type: "string", description: "The indicator now."}
