"""The one way to a status: gather the evidence of a row, and then resolve it (record rules 5, 12 and 14)."""
