"""The site that dbt docs makes, with a lineage graph that opens."""
