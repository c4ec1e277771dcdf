"""What to practise next, worked out from plain records, so that simulated learners meet the same code."""
