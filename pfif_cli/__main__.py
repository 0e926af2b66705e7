"""`python -m pfif_cli`."""

from pfif_cli.main import main

if __name__ == "__main__":
    main()
