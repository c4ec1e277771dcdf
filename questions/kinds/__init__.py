"""One module and one template for each kind of answer. `base.py` has their interface, and `registry.py` lists them."""
