"""The one exception that is shown to users as a plain message."""


class PopestError(Exception):
    """Something the user can put right; the message says how."""
