"""Sample registries of invented people, served on the loopback interface for the demo and the tests."""

from samples.catalog import SITES, Site
from samples.server import SampleSites

__all__ = ["SITES", "SampleSites", "Site"]
