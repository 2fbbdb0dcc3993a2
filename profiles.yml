popest:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('POPEST_DB', 'popest.duckdb') }}"
      threads: 1  # DuckDB spreads each query over the cores itself
      config_options:
        storage_compatibility_version: v1.0.0  # BI tools ship DuckDB 1.x drivers
        autoinstall_known_extensions: false
        memory_limit: "{{ env_var('POPEST_MEMORY_LIMIT', '2GB') }}"  # beyond it, DuckDB works on disk
      plugins:
        - module: popest.plugin
          alias: popest

    # A local session on loopback. docs/spark.md has a cluster profile.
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
