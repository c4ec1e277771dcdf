"""The product's settings, with one more route: the baseline for submitting."""

from mechdrill.settings import *  # noqa: F403

ROOT_URLCONF = "tests.rig.urls"
