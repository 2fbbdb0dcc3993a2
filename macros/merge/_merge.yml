macros:
  - name: time_weighted_merge
    description: "forward (1-f) + backward f."
    arguments:
      - {name: forward, type: "string", description: "The forward series."}
      - {name: backward, type: "string", description: "The backward series."}
      - {name: f, type: "string", description: "The share of the interval that has gone by, 0 to 1."}
