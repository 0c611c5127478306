import secrets
from argparse import ArgumentParser
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, call_command
from django.core.validators import validate_email

from assessments.projects.errors import Invalid
from assessments.projects.services.members import create_organisation


class Command(BaseCommand):
    help = "Create an organisation and its first administrator, and print a generated password."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("organisation", help="the firm's name, as printed on reports")
        parser.add_argument("email", help="the administrator's e-mail address, used to sign in")
        parser.add_argument("name", help="the administrator's name")

    def handle(self, *args: Any, organisation: str, email: str, name: str, **options: Any) -> None:
        try:
            validate_email(email)
        except ValidationError as error:
            raise CommandError(f"{email!r} is not an e-mail address") from error
        if not all(0 < len(text.strip()) <= 200 for text in (organisation, name)):
            raise CommandError("a name must have 1 to 200 characters")
        call_command("migrate", interactive=False, verbosity=0)  # this may be the first thing a firm runs
        password = secrets.token_urlsafe(12)
        try:
            user = create_organisation(organisation, email=email, administrator_name=name, password=password)
        except Invalid as error:
            raise CommandError(error.cause) from error
        self.stdout.write(f"Created {organisation}.\nSign in as: {user.email}\nPassword: {password}")
