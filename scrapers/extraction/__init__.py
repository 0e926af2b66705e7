"""Getting rows, links and totals out of pages. Nothing here makes a request."""
