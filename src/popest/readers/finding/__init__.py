"""Finds a folder's files, and sends each to its reader or says why it is not read."""
