"""Reading and writing every dialect of PFIF, in every container."""
