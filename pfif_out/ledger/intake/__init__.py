"""Taking a source's rows into the ledger: who each is about, and what has changed (record rules 1 to 7)."""
