"""One module per topic. Stored questions name these figures, so a released one keeps its name and inputs."""
