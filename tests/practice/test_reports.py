import pytest
from django.test import Client

from mechdrill.practice.models import Report

pytestmark = pytest.mark.usefixtures("bank")


@pytest.fixture
def report(client):
    url = client.post("/questions/power-screw/start/", {"original": ""}).url
    client.post(url + "answer/", {"part-T": "25.1 N-m"})
    for _ in range(2):
        client.post(url + "report/", {"message": "<b>答案</b>好像不對"})
    return Report.objects.get()


def test_the_administrator_sees_the_report_with_its_variant(report, admin_client):
    assert f"/reports/{report.pk}/" in admin_client.get("/reports/").text
    page = admin_client.get(f"/reports/{report.pk}/").text
    assert all(text in page for text in ("&lt;b&gt;答案", "<mn>35</mn>", 'value="25.1 N-m"', "24.363"))
    admin_client.post(f"/reports/{report.pk}/", {"resolve": ""})
    assert admin_client.get("/api/v1/reports/").json()["results"][0]["resolved"]
    assert Report.objects.get().attempt.solution_shown_at is None


def test_nobody_else_sees_it_not_even_its_author(report, client):
    assert client.get("/api/v1/reports/").json()["count"] == 0
    assert client.get(f"/reports/{report.pk}/").status_code == 404
    assert client.get(f"/api/v1/reports/{report.pk}/").status_code == 404
    assert Client().get(f"/reports/{report.pk}/").status_code == 302


def test_a_report_can_be_made_and_settled_through_the_api(api, admin_client):
    attempt = api.post("/api/v1/attempts/", {"question": "spring-shear"}).json()
    report = api.post(f"/api/v1/attempts/{attempt['id']}/reports/", {"message": "圖不清楚"}).json()
    url = f"/api/v1/reports/{report['id']}/"
    assert admin_client.get(url).json()["attempt"]["givens"] == attempt["givens"]
    assert admin_client.patch(url, {"resolved": True}, content_type="application/json").json()["resolved"]
