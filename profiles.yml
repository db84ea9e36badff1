plumbline:
  target: workspace
  outputs:
    workspace:
      type: duckdb
      # The plugin moves this to $PLUMBLINE_HOME. dbt would read that path as a URL, and parse the project again for each.
      path: demo/warehouse.duckdb
      database: warehouse
      threads: 2
      # The plugin makes and locks the workspace, reads the inbox and writes releases.
      plugins:
        - module: plumbline.plugin
          alias: plumbline
    # Linting must not take the workspace's lock.
    lint:
      type: duckdb
      path: ":memory:"
