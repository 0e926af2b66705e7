"""A base spider for each shape of site."""
