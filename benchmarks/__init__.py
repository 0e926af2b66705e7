"""Benchmarks. They measure, and are no part of the tests."""
