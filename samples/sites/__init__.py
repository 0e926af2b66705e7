"""One module for each sample site, with a `respond` function that answers the requests under its folder."""
