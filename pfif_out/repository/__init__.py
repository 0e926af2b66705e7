"""Exchange with Person Finder and repositories of its kind."""
