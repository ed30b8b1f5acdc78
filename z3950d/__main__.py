"""Makes `python -m z3950d` the same as the z3950d command."""

from z3950d.cli import main

if __name__ == "__main__":
    main()
