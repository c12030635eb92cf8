"""Settings, addresses and the command line: the only package that knows all three apps."""
