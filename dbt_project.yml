name: popest
version: "0.1.0"
config-version: 2
require-dbt-version: [">=1.11.0", "<2.0.0"]
profile: popest

test-paths: [tests/data]
# The overview would replace the landing page of a project that installs popest, so only popest's own profile loads it.
docs-paths: [models, "{{ 'docs/dbt' if target.profile_name == 'popest' else 'macros' }}"]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  # Selecting one method must not pull in tests of marts that it does not build.
  indirect_selection: buildable

models:
  popest:
    +materialized: table
    staging:
      +schema: staging
    checks:
      +schema: checks
    intermediate:
      +schema: intermediate
      census_bureau: {+tags: [census_bureau]}
      puerto_rico: {+tags: [puerto_rico]}
      arizona_sdo: {+tags: [arizona_sdo]}
      maricopa_mag: {+tags: [maricopa_mag]}
      washington_ofm: {+tags: [washington_ofm]}
      arizona_oeo: {+tags: [arizona_oeo]}
      alaska_dolwd: {+tags: [alaska_dolwd]}
      bench: {+tags: [bench]}
    marts:
      +schema: marts
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}

seeds:
  popest:
    +schema: example
    +full_refresh: true  # otherwise a seed is loaded by position into the columns that it had last time
