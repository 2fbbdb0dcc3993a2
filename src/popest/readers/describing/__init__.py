"""layouts.yml, in which a user describes a sheet whose layout cannot be worked out."""
