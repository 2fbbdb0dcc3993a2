macros:
  - name: das_gupta
    description: "Q (P0/Q0)^(1-f) (PT/QT)^f, with no fallback."
    arguments:
      - {name: q, type: "string", description: "The postcensal figure, Q."}
      - {name: f, type: "string", description: "The share of the interval that has gone by, 0 to 1."}
      - {name: p0, type: "string", description: "The count at the opening anchor."}
      - {name: q0, type: "string", description: "The postcensal figure at the opening anchor."}
      - {name: p1, type: "string", description: "The count at the closing anchor."}
      - {name: q1, type: "string", description: "The postcensal figure at the closing anchor."}

  - name: linear_ratio
    description: "Q (P0/Q0 (1-f) + PT/QT f), with no fallback."
    arguments:
      - {name: q, type: "string", description: "The postcensal figure, Q."}
      - {name: f, type: "string", description: "The share of the interval that has gone by, 0 to 1."}
      - {name: p0, type: "string", description: "The count at the opening anchor."}
      - {name: q0, type: "string", description: "The postcensal figure at the opening anchor."}
      - {name: p1, type: "string", description: "The count at the closing anchor."}
      - {name: q1, type: "string", description: "The postcensal figure at the closing anchor."}

  - name: additive
    description: "Q + (P0 - Q0)(1-f) + (PT - QT) f, with no fallback."
    arguments:
      - {name: q, type: "string", description: "The postcensal figure, Q."}
      - {name: f, type: "string", description: "The share of the interval that has gone by, 0 to 1."}
      - {name: p0, type: "string", description: "The count at the opening anchor."}
      - {name: q0, type: "string", description: "The postcensal figure at the opening anchor."}
      - {name: p1, type: "string", description: "The count at the closing anchor."}
      - {name: q1, type: "string", description: "The postcensal figure at the closing anchor."}

  - name: straight_line
    description: "P0 (1-f) + PT f."
    arguments:
      - {name: f, type: "string", description: "The share of the interval that has gone by, 0 to 1."}
      - {name: p0, type: "string", description: "The count at the opening anchor."}
      - {name: p1, type: "string", description: "The count at the closing anchor."}

  - name: close
    description: "The chosen closure, with its fallbacks to the straight line; the count itself at each anchor."
    arguments:
      - {name: closure, type: "string", description: "An expression that gives das_gupta, linear_ratio, additive or straight_line."}
      - {name: q, type: "string", description: "The postcensal figure, Q."}
      - {name: f, type: "string", description: "The share of the interval that has gone by, 0 to 1."}
      - {name: p0, type: "string", description: "The count at the opening anchor."}
      - {name: q0, type: "string", description: "The postcensal figure at the opening anchor."}
      - {name: p1, type: "string", description: "The count at the closing anchor."}
      - {name: q1, type: "string", description: "The postcensal figure at the closing anchor."}

  - name: closure_rule
    description: "The rule that close uses, with the reason for a fallback."
    arguments:
      - {name: closure, type: "string", description: "An expression that gives das_gupta, linear_ratio, additive or straight_line."}
      - {name: q, type: "string", description: "The postcensal figure, Q."}
      - {name: f, type: "string", description: "The share of the interval that has gone by, 0 to 1."}
      - {name: p0, type: "string", description: "The count at the opening anchor."}
      - {name: q0, type: "string", description: "The postcensal figure at the opening anchor."}
      - {name: p1, type: "string", description: "The count at the closing anchor."}
      - {name: q1, type: "string", description: "The postcensal figure at the closing anchor."}

  - name: extend_additively
    description: "PT + Q - QT, not below zero."
    arguments:
      - {name: q, type: "string", description: "The postcensal figure, Q."}
      - {name: p1, type: "string", description: "The count at the closing anchor."}
      - {name: q1, type: "string", description: "The postcensal figure at the closing anchor."}

  - name: extend_proportionally
    description: "PT Q / QT; PT where QT is 0."
    arguments:
      - {name: q, type: "string", description: "The postcensal figure, Q."}
      - {name: p1, type: "string", description: "The count at the closing anchor."}
      - {name: q1, type: "string", description: "The postcensal figure at the closing anchor."}

  - name: close_series
    description: "Closes a series from anchor to anchor. Adds share, value and rule to its rows."
    arguments:
      - {name: series, type: "relation", description: "`by`, estimate_date and postcensal, with a row on each anchor date."}
      - {name: anchors, type: "relation", description: "`by`, census_date and adjusted, the count."}
      - {name: by, type: "list[column]", description: "The columns that tell one group or table from another."}
      - {name: closure, type: "string", description: "An expression that gives das_gupta, linear_ratio, additive or straight_line."}
      - {name: in_years_from, type: "string", description: "A date from which to measure f in years; days if omitted."}
      - {name: keeps_zeros, type: "bool", description: "Whether a postcensal figure of 0 stays 0, where the closure would fall back to the straight line."}
