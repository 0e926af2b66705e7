"""The folder that holds a team's settings, sources, ledger and outbox."""
