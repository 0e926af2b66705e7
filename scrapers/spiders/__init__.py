"""A spider for each sample site. The demo points them at its own server; no other workspace runs them."""
