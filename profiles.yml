popest:
  # DuckDB names a database after its file, and dbt writes that name into SQL. Where it would clash or break there, the
  # file is attached under a fixed one.
  target: >-
    {%- set path = env_var('POPEST_DB', 'popest.duckdb') -%}
    {%- set parts = path.replace('\\', '/').split('/')[-1].lower().split('.') -%}
    {%- set is_taken = parts[0] in ('', 'main', 'system', 'temp', 'marts', 'popest_inputs', 'information_schema', 'pg_catalog') -%}
    {{ 'attached' if is_taken or parts | length > 2 or path | select('in', '\'";#?') | list else 'duckdb' }}
  outputs:
    duckdb: &duckdb
      type: duckdb
      path: "{{ env_var('POPEST_DB', 'popest.duckdb') }}"
      threads: 2  # dbt prepares one node while DuckDB runs another; DuckDB spreads each query over the cores itself
      config_options: &options
        storage_compatibility_version: v1.0.0  # BI tools ship DuckDB 1.x drivers
        autoinstall_known_extensions: false
        max_vacuum_tasks: 0  # no row is ever deleted, and a checkpoint would write a large CSV file's table a second time
        memory_limit: "{{ env_var('POPEST_MEMORY_LIMIT', '2GB') }}"  # beyond it, DuckDB works on disk
      plugins:
        - module: popest.plugin
          alias: popest

    attached:
      <<: *duckdb
      path: ":memory:{{ env_var('POPEST_DB', 'popest.duckdb') }}"  # named, so that `popest build` and its dbt share it
      database: popest
      attach:
        - path: "{{ env_var('POPEST_DB', 'popest.duckdb') }}"
          alias: popest
      config_options:
        <<: *options
        temp_directory: "{{ env_var('POPEST_DB', 'popest.duckdb') }}.tmp"

    # The server that psql's own variables name. docs/guides/postgres.md says what the role needs.
    postgres:
      type: postgres
      host: "{{ env_var('PGHOST', '127.0.0.1') }}"
      port: "{{ env_var('PGPORT', '5432') | as_number }}"
      user: "{{ env_var('PGUSER', 'popest') }}"
      password: "{{ env_var('PGPASSWORD', '') }}"
      dbname: "{{ env_var('PGDATABASE', 'popest') }}"
      schema: popest
      threads: 2

    # A local session on loopback. docs/guides/spark.md has a cluster profile.
    spark:
      type: spark
      method: session
      host: localhost
      schema: popest
      threads: 2
      server_side_parameters:
        spark.master: local[2]
        spark.driver.host: 127.0.0.1
        spark.driver.bindAddress: 127.0.0.1
        spark.driver.memory: 6g
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.sql.shuffle.partitions: "2"
        spark.sql.cteRecursionRowLimit: "-1"
        spark.sql.legacy.createHiveTableByDefault: "false"
