"""The edges of popest: reading files, presenting the marts, and a thin command around dbt."""
