"""What a reader is shown of a proof, or of a search that failed. No verdict and no search depends on it."""
