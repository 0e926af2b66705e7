"""Deciding what each column is, by what the adapter declares, by its header and by its values."""
