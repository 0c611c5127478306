"""Finding and running a calculator."""

from typing import Any

from django.http import Http404

from assessments.projects.access import require_staff
from assessments.projects.errors import engine_errors
from assessments.projects.models import User
from calcs.calculators import CALCULATORS, definitions
from calcs.calculators.definitions import Definition, Output
from calcs.model.reading import Source


def calculators_of(user: User) -> list[Definition]:
    require_staff(user)
    return definitions.definitions()


def access_calculator(user: User, name: str) -> Definition:
    require_staff(user)
    if name not in CALCULATORS:
        raise Http404
    return definitions.definition_of(name)


def calculate(calculator: Definition, inputs: Source) -> tuple[dict[str, Any], list[Output]]:
    with engine_errors():
        return definitions.run_with_words(calculator.name, inputs)
