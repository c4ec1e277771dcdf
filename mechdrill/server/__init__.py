"""What `mechdrill serve` runs: the web server, its processes, the clock, health checks and logs."""
