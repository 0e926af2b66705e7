"""PFIF's data model, and the values that adapters hand to the ledger. It imports nothing else of ours."""
