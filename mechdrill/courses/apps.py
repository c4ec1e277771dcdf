from django.apps import AppConfig


class CoursesConfig(AppConfig):
    name = "mechdrill.courses"

    def ready(self) -> None:
        from mechdrill.accounts.visitors import placeholder_claimed
        from mechdrill.courses.access import reports_from_own_courses
        from mechdrill.courses.roster.membership import move_membership
        from mechdrill.courses.supervision import closure_for
        from mechdrill.practice.reports import OVERSIGHT
        from mechdrill.practice.withholding import CLOSURES

        CLOSURES.append(closure_for)
        OVERSIGHT.append(reports_from_own_courses)
        placeholder_claimed.connect(move_membership)
