from mechdrill.practice.models import Attempt
from tests.courses.classroom import Person


def key_of(attempt_id, part, times=1):
    key = Attempt.objects.get(pk=attempt_id).variant.answer_json(part)
    return key.get("choice") or key.get("expression") or f"{key['value'] * times:.5g} {key['unit']}"


class Learner(Person):
    def __init__(self, username="demo-learner", **fields):
        super().__init__(username, **fields)

    def start(self, slug="power-screw", **options):
        return self.call("post", "attempts/", {"question": slug, **options})["id"]

    def submit(self, attempt, **answers):
        return self.call("post", f"attempts/{attempt}/submissions/", {"answers": answers})

    def solve(self, attempt):
        parts = self.call("get", f"attempts/{attempt}/")["question"]["parts"]
        return self.submit(attempt, **{part: key_of(attempt, part) for part in parts})

    def give_up(self, attempt):
        self.call("post", f"attempts/{attempt}/solution/")

    def slip_on_rpm(self):
        attempt = self.start()
        self.submit(attempt, T=key_of(attempt, "T"), P=key_of(attempt, "P", 9.5493))
        return attempt

    def mistakes(self, query=""):
        return self.call("get", f"study/mistakes/{query}")

    def topic(self, key="power-screws"):
        return next(topic for topic in self.call("get", "study/mastery/")["topics"] if topic["key"] == key)
