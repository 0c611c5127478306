#!/usr/bin/env python
"""Django's commands from a checkout. An installed vext has them as `python -m vext.manage`."""

from vext.manage import main

if __name__ == "__main__":
    main()
