"""Our own person and note feeds, for an aggregator's sync client."""
