from z3950d.cli import main

if __name__ == "__main__":
    main()
