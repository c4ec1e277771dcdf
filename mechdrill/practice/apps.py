from django.apps import AppConfig


class PracticeConfig(AppConfig):
    name = "mechdrill.practice"

    def ready(self) -> None:
        from mechdrill.accounts.visitors import visitor_joining
        from mechdrill.practice.models import take_over_attempts

        visitor_joining.connect(take_over_attempts)
