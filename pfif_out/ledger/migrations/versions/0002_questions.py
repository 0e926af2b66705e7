"""A mark by which a row is known however it is read, and the answers to what awaits review."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("persons", sa.Column("row_mark", sa.BigInteger))
    op.add_column("persons", sa.Column("rules_version", sa.Integer, nullable=False, server_default="1"))
    op.add_column("remarks", sa.Column("answers", sa.Text, nullable=False, server_default=""))
