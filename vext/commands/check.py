"""Run one calculator on a JSON object of inputs."""

import argparse
from pathlib import Path

import calcs
from calcs.calculators import CALCULATORS
from vext.commands.text import as_json, number, percent, printable, step_lines


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help=", ".join(CALCULATORS))
    parser.add_argument("file", type=Path, metavar="FILE", help="the inputs")
    parser.add_argument("--json", action="store_true", help="print outputs, utilisation, status and steps as JSON")


def run(arguments: argparse.Namespace) -> int:
    result = calcs.run_calculator(arguments.name, arguments.file)
    lines = [
        "outputs",
        *(f"  {key} = {number(value)}" for key, value in result["outputs"].items()),
        f"utilisation: {percent(result['utilisation'])}",
        f"status: {result['status']}. {result.get('reason', '')}".rstrip(),
        "steps",
        *step_lines(result["steps"], "  "),
    ]
    print(as_json(result) if arguments.json else printable(lines))
    return 0
