"""Readers that turn files into rows of text. What the text means is decided in SQL."""
