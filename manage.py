#!/usr/bin/env python
"""Django's commands, and `serve`. The same as the installed `blockworks` command."""

from blockworks.site.cli import main

if __name__ == "__main__":
    main()
