"""A run's input and result as files."""

import json

from django.http import HttpResponse

from assessments.projects.downloads import download
from assessments.scenarios.models import Run
from assessments.scenarios.results import whole_result


def input_file(run: Run) -> HttpResponse:
    content = json.dumps(run.document(), ensure_ascii=False, indent=1).encode()
    return download(content, "application/json", name=f"{run.property.name} run {run.number} input", extension="json")


def result_file(run: Run, *, explain: bool) -> HttpResponse:
    content = json.dumps(whole_result(run, explain=explain), ensure_ascii=False).encode()
    return download(content, "application/json", name=f"{run.property.name} run {run.number} result", extension="json")
