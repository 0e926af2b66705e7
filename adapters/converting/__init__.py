"""Rows to drafts of persons and notes."""
