macros:
  - name: elapsed_share
    description: "The share of an interval gone by, in real days: (day - start) / (end - start)."
    arguments:
      - {name: day, type: "string", description: "A date."}
      - {name: start_date, type: "string", description: "The start of the interval."}
      - {name: end_date, type: "string", description: "The end of the interval."}

  - name: years_since
    description: "Years from a date, such that each anniversary is exactly one more."
    arguments:
      - {name: origin, type: "string", description: "The date that years are counted from."}
      - {name: day, type: "string", description: "A date."}

  - name: interpolate
    description: "opening (1 - share) + closing share."
    arguments:
      - {name: opening, type: "string", description: "The value at 0."}
      - {name: closing, type: "string", description: "The value at 1."}
      - {name: share, type: "string", description: "How far along, 0 to 1."}
