"""What every Django package here needs, and none owns."""
