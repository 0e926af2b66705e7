"""Suggestions that two records are one person, and what people decide about them."""
