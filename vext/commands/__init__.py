"""One subcommand to a file. Each imports Django or the PDF libraries only when it needs them."""
