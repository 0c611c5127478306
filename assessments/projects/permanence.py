"""Database triggers that refuse to change or delete permanent rows, whatever code asks.

A model opts in with `permanent_when`, an SQL condition on the stored row `OLD`. The triggers are set after every
`migrate` rather than in a migration, because SQLite loses a table's triggers whenever the table is altered.
"""

from django.apps import apps
from django.db import connections, transaction

ALWAYS = "1 = 1"
MESSAGE = "this record is permanent"


def _guards(using: str) -> list[tuple[str, str, str, str]]:
    """Trigger name, action, table and condition, for the tables that exist."""
    tables = connections[using].introspection.table_names()
    return [
        (f"{model._meta.db_table}_no_{action}", action, model._meta.db_table, condition)
        for model in apps.get_models()
        if (condition := getattr(model, "permanent_when", "")) and model._meta.db_table in tables
        for action in ("update", "delete")
    ]


def before_migrate(using: str, plan: list[object], **_: object) -> None:
    if plan:
        lift_guards(using)


def after_migrate(using: str, **_: object) -> None:
    with transaction.atomic(using):
        lift_guards(using)
        _set_guards(using)


def lift_guards(using: str) -> None:
    """Also for a test that commits, before its tables are emptied."""
    connection = connections[using]
    with connection.cursor() as cursor:
        for name, _action, table, _condition in _guards(using):
            on_table = f" ON {table}" if connection.vendor == "postgresql" else ""
            cursor.execute(f"DROP TRIGGER IF EXISTS {name}{on_table}")


def _set_guards(using: str) -> None:
    connection = connections[using]
    with connection.cursor() as cursor:
        refuse = f"BEGIN SELECT RAISE(ABORT, '{MESSAGE}'); END"
        if connection.vendor == "postgresql":
            cursor.execute(
                "CREATE OR REPLACE FUNCTION vext_refuse() RETURNS trigger LANGUAGE plpgsql AS "
                f"$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = '{MESSAGE}'; END $$"
            )
            refuse = "EXECUTE FUNCTION vext_refuse()"
        for name, action, table, condition in _guards(using):
            cursor.execute(f"CREATE TRIGGER {name} BEFORE {action} ON {table} FOR EACH ROW WHEN ({condition}) {refuse}")
