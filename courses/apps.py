from django.apps import AppConfig


class CoursesConfig(AppConfig):
    name = "courses"

    def ready(self) -> None:
        from accounts.visitors import placeholder_claimed
        from courses.access import reports_from_own_courses
        from courses.membership import move_membership
        from courses.supervision import closure_for
        from practice.reports import OVERSIGHT
        from practice.withholding import CLOSURES

        CLOSURES.append(closure_for)
        OVERSIGHT.append(reports_from_own_courses)
        placeholder_claimed.connect(move_membership)
