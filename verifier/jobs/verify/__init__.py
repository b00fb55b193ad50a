"""`verify`: deciding claims on every instance up to a size.

`many_claims` runs the claims side by side. For each, `one_claim` looks at `samples`, has `goals` settle its cases, and
takes what was found to the kernel, which gives the verdict. Start with `one_claim.Decision`.
"""
