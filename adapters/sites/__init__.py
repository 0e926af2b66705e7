"""The adapter of each sample site."""
