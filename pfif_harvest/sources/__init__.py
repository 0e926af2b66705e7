"""Finding a workspace's sources and running each in a process of its own, once or on a schedule."""
