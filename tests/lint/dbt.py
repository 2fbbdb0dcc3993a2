"""Stands in for dbt's cross-database macros while sqlfluff reads the SQL around them."""


def type_string():
    return "text"
