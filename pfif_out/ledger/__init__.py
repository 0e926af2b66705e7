"""The ledger: every record that a workspace knows, and what became of each run and delivery."""
