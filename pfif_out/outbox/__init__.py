"""The outbox: a view of what each destination has not acknowledged (record rule 10)."""
