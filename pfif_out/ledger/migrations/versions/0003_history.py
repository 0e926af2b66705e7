"""What it takes to correct, merge and undo: each person's history, corrections, and what a source remembers."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def _texts(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]


def upgrade() -> None:
    op.add_column("persons", sa.Column("row_date", sa.Text, nullable=False, server_default=""))
    op.add_column("persons", sa.Column("by_default", sa.Boolean))
    op.add_column("persons", sa.Column("merged_into", sa.Text))
    op.create_index("persons_by_merged_into", "persons", ["merged_into"])
    op.add_column("sources", sa.Column("memory", sa.Text, nullable=False, server_default=""))
    op.create_table(
        "history",
        sa.Column(
            "revision", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True, autoincrement=False
        ),
        sa.Column("person_id", sa.Text),
        *_texts("source"),
        sa.Column("run", sa.BigInteger),
        *_texts("date", "action", "summary", "place", "decided_by", "reason", "replaced"),
    )
    op.create_index("history_by_person", "history", ["person_id"])
    op.create_index("history_by_run", "history", ["run"])
    op.create_index("history_by_action", "history", ["action", "date"])
    op.create_table(
        "corrections",
        sa.Column("person_id", sa.Text, primary_key=True),
        sa.Column("field", sa.Text, primary_key=True),
        *_texts("value", "row_value"),
        sa.Column("overruled", sa.BigInteger, nullable=False),
    )
