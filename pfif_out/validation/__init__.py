"""Finding every problem in a PFIF document or feed, with its place and remedy."""
