"""Running dbt inside the `popest` command. Nothing here touches a dbt process that the user started."""
