"""The `popest` command: its arguments, the console, and what `init` and `build` do."""
