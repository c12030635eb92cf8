"""Safety: what each seat knows, and whether the rule book authorises its committing acts on that."""
