"""A class's links, through a mail server on loopback that speaks just enough SMTP."""

import socketserver
import threading

import pytest

from mechdrill.courses.roster.enrolment import import_roster
from mechdrill.courses.roster.roster_file import Student


class Conversation(socketserver.StreamRequestHandler):
    def say(self, line):
        self.wfile.write(line.encode() + b"\r\n")

    def handle(self):
        self.say("220 demo")
        recipient, taken = "", 0
        while taken < self.server.letters_a_connection and (line := self.rfile.readline().decode()):
            verb = line[:4].upper()
            recipient = line.partition("<")[2].partition(">")[0] if verb == "RCPT" else recipient
            if verb == "DATA":
                self.say("354 go on")
                list(iter(self.rfile.readline, b".\r\n"))
                self.server.delivered.append(recipient)
                taken += 1
            self.say("550 no such user" if verb == "RCPT" and "gone" in recipient else "250 ok")


@pytest.fixture
def post_office(settings):
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Conversation) as server:
        server.delivered, server.letters_a_connection = [], 2
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = server.server_address
        settings.CAN_SEND_MAIL, settings.SITE_URL = True, "https://demo.example.org"
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


def enrol(room, *names):
    import_roster(
        room.course, [Student(str(n), "示範", name and f"{name}@example.org") for n, name in enumerate(names)]
    )


def mail(room, **options):
    return room.teacher.call("post", room.path + "links/", {"by_mail": True, **options})


def test_a_refused_address_holds_up_nobody_and_a_retry_repeats_nobody(room, post_office):
    enrol(room, "a", "gone", "c", "", "e")
    first = mail(room)
    assert post_office.delivered == ["a@example.org", "c@example.org", "e@example.org"]
    assert (first["mailed"], {each["student_id"]: each["cause"] for each in first["not_mailed"]}) == (
        3,
        {"1": "The mail server refused this address (550 no such user).", "3": "There is no email address."},
    )
    page = room.teacher.client.post(f"/{room.path}links/", {"mail": ""}).text
    assert "gone@example.org" in page
    assert "550 no such user" in page

    enrol(room, "a", "b", "c", "", "mended")
    second = mail(room)
    assert (second["mailed"], second["mailed_before"]) == (2, 2)
    assert post_office.delivered[3:] == ["b@example.org", "mended@example.org"]
    assert mail(room, again=True)["mailed"] == 4


def test_a_mail_server_that_is_away_is_named_and_an_expired_link_is_mailed_anew(room, post_office, wait):
    enrol(room, "a", "b")
    post_office.letters_a_connection = 0
    assert ["cannot be used" in each["cause"] for each in mail(room)["not_mailed"]] == [True, True]
    post_office.letters_a_connection = 9
    assert mail(room)["mailed"] == 2
    wait(8 * 24 * 60)
    assert mail(room)["mailed"] == 2
