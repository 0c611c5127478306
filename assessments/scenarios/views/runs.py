"""A run as a whole: its progress, its scenarios side by side, and its basis."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from assessments.jobs.errors import cause_of
from assessments.jobs.progress import progress
from assessments.presentation.comparisons import in_words
from assessments.process.services import note_look
from assessments.projects.access import ENGINEERS, access_property, signed_in
from assessments.scenarios import downloads
from assessments.scenarios.access import access_finished_run, access_run, runs_of
from assessments.scenarios.checks import ORIGINS, side_by_side
from assessments.scenarios.results import assumptions_of, basis_of
from assessments.scenarios.services.runs import start_run


@require_POST
def start(request: HttpRequest, property_id: int) -> HttpResponse:
    return redirect(start_run(property_id, by=signed_in(request)))


@require_safe
def runs(request: HttpRequest, property_id: int) -> HttpResponse:
    prop = access_property(signed_in(request), property_id, ENGINEERS)
    page = Paginator(runs_of(prop), 25).get_page(request.GET.get("page"))
    return render(request, "scenarios/runs.html", {"property": prop, "page": page})


@require_safe
def compare(request: HttpRequest, run_id: int) -> HttpResponse:
    run = access_run(signed_in(request), run_id)
    if request.GET.get("poll"):
        return progress(request, run.job)
    context: dict[str, object] = {"property": run.property, "run": run}
    if not run.job.done:
        return render(request, "scenarios/run_pending.html", context | {"job": run.job, "cause": cause_of(run.job)})
    note_look(run, by=signed_in(request))
    outcomes = list(run.outcomes.all())
    rows = [
        (kind, list(zip(outcomes, groups, strict=True)))
        for kind, groups in side_by_side([outcome.summary for outcome in outcomes])
    ]
    origins = [(origin, [(each, each.summary["failed_by_origin"][origin]) for each in outcomes]) for origin in ORIGINS]
    context["swaying"] = [each for each in outcomes if each.summary.get("held_by_sway")]
    return render(request, "scenarios/compare.html", context | {"rows": rows, "origins": origins, "tab": "compare"})


@require_safe
def basis(request: HttpRequest, run_id: int) -> HttpResponse:
    run = access_finished_run(signed_in(request), run_id)
    stored = basis_of(run)
    context = {
        "property": run.property,
        "run": run,
        "tab": "basis",
        "basis": stored,
        "assumptions": assumptions_of(run, stored),
        "building": run.building(),
    }
    return render(request, "scenarios/basis.html", context)


@require_safe
def comparisons(request: HttpRequest, run_id: int) -> HttpResponse:
    run = access_finished_run(signed_in(request), run_id)
    titles = {
        each.key: f"{each.title()} ({each.key})" if each.position else each.title() for each in run.outcomes.all()
    }
    tables = [in_words(table, titles) for table in basis_of(run).get("comparisons", [])]
    rows = {(table.id, str(index)): row for table in tables for index, row in enumerate(table.rows)}
    opened = rows.get((request.GET.get("table", ""), request.GET.get("row", "")))
    context = {"property": run.property, "run": run, "tab": "comparisons", "tables": tables, "opened": opened}
    return render(request, "scenarios/comparisons.html", context)


@require_safe
def input_file(request: HttpRequest, run_id: int) -> HttpResponse:
    return downloads.input_file(access_run(signed_in(request), run_id))


@require_safe
def result_file(request: HttpRequest, run_id: int) -> HttpResponse:
    return downloads.result_file(access_finished_run(signed_in(request), run_id), explain=False)
