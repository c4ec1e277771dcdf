"""A throwaway installation of real processes, and a class to load it. Fault tests and benchmarks share it."""
