"""One module a command. Each imports the heavy parts on use, so that `--help` is quick."""
