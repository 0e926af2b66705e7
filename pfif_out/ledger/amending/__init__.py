"""What an operator can take back: a value, a doubled person, a run, a record, or what should have been withheld."""
