"""The program's name and version, as records and requests state them."""

VERSION = "0.1.0"
PROGRAM = f"pfif-harvest {VERSION}"
