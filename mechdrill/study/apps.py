from django.apps import AppConfig


class StudyConfig(AppConfig):
    name = "mechdrill.study"

    def ready(self) -> None:
        from mechdrill.accounts.visitors import visitor_joining
        from mechdrill.study.models import take_over_study

        visitor_joining.connect(take_over_study)
