warehouse:
  target: dev
  outputs:
    dev:
      type: duckdb
      path: popest.duckdb
      schema: analytics
      settings:
        threads: "{{ env_var('THREADS', '2') }}"
