import re
import subprocess

import pytest
import yaml

from mechdrill.server.addresses import forwarded_address
from tests.support import COMMAND, ROOT, clean_environment

BEHIND_TLS = """
from django.core.management import call_command
from django.test import Client
call_command("check", deploy=True, fail_level="WARNING")
reply = Client().get("/healthz", secure=True, headers={"host": "demo.example.org", "x-forwarded-for": "192.0.2.7:51"})
print(reply["Strict-Transport-Security"], reply.wsgi_request.META["REMOTE_ADDR"], sep="\\n")
"""


def test_the_production_settings(tmp_path):
    environment = {**clean_environment(tmp_path), "MECHDRILL_URL": "https://demo.example.org"}
    done = subprocess.run([COMMAND, "shell", "-v0", "-c", BEHIND_TLS], env=environment, capture_output=True, text=True)
    assert done.stdout.splitlines() == [
        "System check identified no issues (1 silenced).",  # That one asks for HSTS preloading.
        "max-age=31536000; includeSubDomains",
        "192.0.2.7",
    ], done.stderr


@pytest.mark.parametrize(
    ("header", "address"),
    [
        ("192.0.2.7", "192.0.2.7"),
        ("198.51.100.1, 192.0.2.7:50123", "192.0.2.7"),
        ("[2001:DB8::1]:443", "2001:db8::1"),
        ("2001:db8::1", "2001:db8::1"),
        ("::ffff:192.0.2.7", "192.0.2.7"),
        ("unknown", None),
        ("", None),
    ],
)
def test_a_forwarded_address_has_one_spelling(header, address):
    assert forwarded_address(header) == address


def test_every_setting_is_documented_and_passed_on_by_compose():
    read = set(re.findall(r'"(MECHDRILL_\w+|\w+_URL)"', (ROOT / "mechdrill/settings.py").read_text("utf-8")))
    documented = set(re.findall(r"^\| `([A-Z_]+)`", (ROOT / "docs/running.md").read_text("utf-8"), re.MULTILINE))
    passed = yaml.safe_load((ROOT / "compose.yaml").read_text("utf-8"))["services"]["web"]["environment"].keys()
    in_the_image = set(re.findall(r"MECHDRILL_\w+", (ROOT / "Dockerfile").read_text("utf-8")))
    assert read <= documented == {*passed, *in_the_image}
