"""The `pfif` command: argument parsing and presentation. No rule lives here."""
