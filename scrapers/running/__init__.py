"""Running sources: each in a process of its own or on a Scrapyd worker, once or on a schedule."""
