"""`pfif new`: looking at a source, and writing the file that reads it."""
