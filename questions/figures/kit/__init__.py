"""The engineering parts that a figure's `draw` lists. Each module registers its shapes with `sketch.shape`."""
