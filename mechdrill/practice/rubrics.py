"""What the ticked lines of a rubric earn, whether staff or the writer ticked them."""

from collections.abc import Collection, Sequence

from django.utils.translation import gettext as _

from mechdrill.common.refusal import Refused
from questions.kinds.forms import Criterion


def rubric_share(rubric: Sequence[Criterion], met: Collection[int]) -> float:
    if not rubric or not set(met) <= set(range(len(rubric))):
        raise Refused(_("This part has no such rubric line."), "invalid", 400)
    return sum(rubric[index].marks for index in set(met)) / sum(line.marks for line in rubric)
