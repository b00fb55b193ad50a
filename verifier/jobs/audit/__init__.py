"""Exact quantities and verdicts on one instance.

Start at `auditing.audit_instance`, which shares the time among the costs, the constants and the claims. `judge` reads
each claim with the fast evaluator of `evaluation`. `confirming` then lets the trusted code decide it, or says what the
verdict rests on where the instance is too large for that. `ranges` is the audit of a file with free parameters.
"""
