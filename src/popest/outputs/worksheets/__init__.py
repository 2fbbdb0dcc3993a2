"""A printable page for each place, in a town clerk's words."""
