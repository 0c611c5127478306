"""Run the web application and a worker."""

import argparse
from pathlib import Path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--demo", action="store_true", help="load the demo, and print a sign-in for each role")
    parser.add_argument("--port", type=_port, default=8000, metavar="N", help="default: 8000")
    parser.add_argument("--data", type=Path, metavar="DIR", help="the folder for the database, files and keys")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: this computer only)")


def run(arguments: argparse.Namespace) -> int:
    from vext.launcher import serve

    return serve(demo=arguments.demo, port=arguments.port, data_dir=arguments.data, host=arguments.host)


def _port(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 65536:
        raise argparse.ArgumentTypeError("must be a number from 1 to 65535")
    return int(text)
