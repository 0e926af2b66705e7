"""The first schema."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

_SERIAL = sa.BigInteger().with_variant(sa.Integer, "sqlite")


def upgrade() -> None:
    op.create_table("meta", sa.Column("name", sa.Text, primary_key=True), sa.Column("value", sa.Text, nullable=False))
    op.create_table(
        "clock",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("revision", sa.BigInteger, nullable=False),
        sa.Column("entry_date", sa.Text, nullable=False),
    )
    op.create_table(
        "persons",
        sa.Column("revision", _SERIAL, primary_key=True, autoincrement=False),
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("origin", sa.Text),
        sa.Column("entry_date", sa.Text, nullable=False),
        sa.Column("source_date", sa.Text, nullable=False),
        sa.Column("expires", sa.Text),
        sa.Column("state", sa.Text, nullable=False),
        sa.Column("record", sa.Text, nullable=False),
        sa.Column("handle", sa.Text),
        sa.Column("fingerprint", sa.BigInteger),
        sa.Column("identity", sa.Text),
        sa.Column("digest", sa.BigInteger),
        sa.Column("said", sa.BigInteger),
        sa.Column("note_count", sa.Integer, nullable=False),
        sa.Column("noted", sa.Text, nullable=False),
        sa.Column("updates", sa.Text, nullable=False),
    )
    op.create_index("persons_by_entry_date", "persons", ["entry_date", "revision"])
    op.create_index("persons_by_expiry", "persons", ["expires"])
    op.create_index("persons_by_fingerprint", "persons", ["fingerprint"])
    op.create_index("persons_by_handle", "persons", ["handle"])
    op.create_index("persons_by_id", "persons", ["id"], unique=True)
    op.create_index("persons_by_source", "persons", ["source"])
    op.create_table(
        "notes",
        sa.Column("revision", _SERIAL, primary_key=True, autoincrement=False),
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("person_id", sa.Text, nullable=False),
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("origin", sa.Text),
        sa.Column("entry_date", sa.Text, nullable=False),
        sa.Column("source_date", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("record", sa.Text, nullable=False),
    )
    op.create_index("notes_by_entry_date", "notes", ["entry_date", "revision"])
    op.create_index("notes_by_id", "notes", ["id"], unique=True)
    op.create_index("notes_by_person", "notes", ["person_id"])
    op.create_table(
        "sources", sa.Column("name", sa.Text, primary_key=True), sa.Column("listed", sa.Integer, nullable=False)
    )
    op.create_table(
        "runs",
        sa.Column("id", _SERIAL, primary_key=True),
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("job", sa.Text, nullable=False),
        sa.Column("started", sa.Text, nullable=False),
        sa.Column("finished", sa.Text),
        sa.Column("verdict", sa.Text),
        sa.Column("cause", sa.Text, nullable=False),
        sa.Column("counts", sa.Text, nullable=False),
    )
    op.create_index("runs_by_source", "runs", ["source", "id"])
    op.create_table(
        "remarks",
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("person_id", sa.Text),
        sa.Column("concern", sa.Text, nullable=False),
        sa.Column("subject", sa.Text, nullable=False),
        sa.Column("detail", sa.Text, nullable=False),
        sa.Column("place", sa.Text, nullable=False),
        sa.Column("date", sa.Text, nullable=False),
    )
    op.create_index("remarks_by_person", "remarks", ["person_id"])
    op.create_index("remarks_by_source", "remarks", ["source", "concern"])
    op.create_table(
        "suppressions",
        sa.Column("mark", sa.BigInteger, nullable=False),
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("is_exact", sa.Boolean, nullable=False),
        sa.Column("traits", sa.Text, nullable=False),
        sa.Column("said", sa.BigInteger),
    )
    op.create_table(
        "destinations",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("url", sa.Text, nullable=False),
        sa.Column("domain", sa.Text, nullable=False),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("scanned", sa.BigInteger, nullable=False),
        sa.Column("last_document", sa.BigInteger, nullable=False),
        sa.Column("last_push", sa.Text, nullable=False),
        sa.Column("fault", sa.Text, nullable=False),
    )
    op.create_table(
        "deliveries",
        sa.Column("destination", sa.Text, primary_key=True),
        sa.Column("person_id", sa.Text, primary_key=True),
        sa.Column("settled", sa.BigInteger, nullable=False),
        sa.Column("document", sa.BigInteger),
    )
    op.create_index("deliveries_by_document", "deliveries", ["document", "destination", "person_id"])
    op.create_table(
        "documents",
        sa.Column("destination", sa.Text, primary_key=True),
        sa.Column("number", sa.BigInteger, primary_key=True),
        sa.Column("revision", sa.BigInteger, nullable=False),
        sa.Column("size", sa.BigInteger, nullable=False),
    )
    op.create_table(
        "refusals",
        sa.Column("destination", sa.Text, nullable=False),
        sa.Column("person_id", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("record_id", sa.Text, nullable=False),
        sa.Column("reason", sa.Text, nullable=False),
    )
    op.create_index("refusals_by_person", "refusals", ["person_id"])
    op.create_table(
        "links",
        sa.Column("a", sa.Text, primary_key=True),
        sa.Column("b", sa.Text, primary_key=True),
        sa.Column("decision", sa.Text, nullable=False),
        sa.Column("date", sa.Text, nullable=False),
        sa.Column("rounds", sa.Integer, nullable=False),
        sa.Column("why", sa.Text, nullable=False),
    )
    op.execute("INSERT INTO clock VALUES (1, 0, '')")
