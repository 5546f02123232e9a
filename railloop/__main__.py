"""`python -m railloop` is the command line."""

from railloop.cli import main

main()
