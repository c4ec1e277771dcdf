from datetime import datetime

import pytest
from django.utils import timezone

from tests.study.learner import Learner


@pytest.fixture(autouse=True)
def _early_on_a_monday(wait):
    """So that no test straddles a midnight, a week or a month by chance."""
    wait((timezone.make_aware(datetime(2030, 4, 1, 8)) - timezone.now()).total_seconds() / 60)


@pytest.fixture
def learner(bank):
    return Learner()
