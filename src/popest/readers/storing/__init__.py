"""Streams a sheet's rows into the database, and checks its totals there."""
