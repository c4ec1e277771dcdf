from django.apps import AppConfig


class StudyConfig(AppConfig):
    name = "study"

    def ready(self) -> None:
        from accounts.visitors import visitor_joining
        from study.models import take_over_study

        visitor_joining.connect(take_over_study)
