"""The program's name and version, as records and requests state them."""

VERSION = "0.1.0"
PROGRAM = f"pfif-harvest {VERSION}"


def user_agent(contact: str = "") -> str:
    contact = " ".join(contact.encode("ascii", "ignore").decode().split())
    return f"pfif-harvest/{VERSION}" + (f" (+{contact})" if contact else "")
