"""Cloud Firestore's REST replies, in which every value is wrapped in an object that names its type."""

from typing import Any


def _plain(value: dict[str, Any]) -> Any:
    kind = next(iter(value), "nullValue")
    inner: Any = value.get(kind)
    if kind == "mapValue":
        return _plain_fields(inner)
    if kind == "arrayValue":
        return [_plain(item) for item in inner.get("values", ())]
    return None if kind in ("nullValue", "bytesValue") else inner


def _plain_fields(holder: dict[str, Any]) -> dict[str, Any]:
    return {name: _plain(value) for name, value in holder.get("fields", {}).items()}


def _is_document(item: Any) -> bool:
    return isinstance(item, dict) and "/documents/" in str(item.get("name"))


def plain_documents(reply: Any) -> dict[str, Any] | None:
    """A collection's list, or a query's results, as {"documents": [plain objects]}. None for any other JSON."""
    if isinstance(reply, list):
        documents = [result["document"] for result in reply if isinstance(result, dict) and "document" in result]
    else:
        documents = reply.get("documents") if isinstance(reply, dict) else None  # type: ignore[assignment]
    if not (isinstance(documents, list) and documents and all(map(_is_document, documents))):
        return None
    # A document's `name` is its path, which ends in its id.
    rows = [{**_plain_fields(document), "id": document["name"].rpartition("/")[2]} for document in documents]
    return {"documents": rows, "nextPageToken": reply.get("nextPageToken") if isinstance(reply, dict) else None}
