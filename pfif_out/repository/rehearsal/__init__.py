"""A repository on loopback that answers as Person Finder does, faults included. It keeps records in memory."""

from pfif_out.repository.rehearsal.server import Rehearsal

__all__ = ["Rehearsal"]
