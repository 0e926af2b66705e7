"""How the sources and destinations are doing, with no personal details."""
