"""Sample instances, on which a goal is tried in floats before a proof is sought. They steer, and decide nothing."""
