"""An instructor sets an exam and a student sits it, in Chromium, against the real server."""

import re
import time

import pytest
from playwright.sync_api import expect

from tests.browser import PASSWORD, assert_fits_and_is_typeset, follow, phone, press, set_password
from tests.support import own_database, running_server

pytestmark = pytest.mark.database


@pytest.fixture
def server(tmp_path):
    with (
        own_database(tmp_path / "data") as (environment, connect),
        running_server(tmp_path / "data", "--no-worker", **environment) as server,
    ):

        def sql(statement):
            connection = connect()
            cursor = connection.execute(statement)
            rows = cursor.fetchall() if cursor.description else None
            connection.commit()
            connection.close()
            return rows

        server.sql = sql
        yield server


def set_an_exam(page, server):
    page.goto(re.search(r"\S+/setup/\S+", server.banner)[0])
    for field, text in (("username", "demo-admin"), ("password1", PASSWORD), ("password2", PASSWORD)):
        page.locator(f"[name={field}]").fill(text)
    press(page, "建立帳號")
    follow(page, "管理")
    page.locator("[name=username]").fill("demo-teacher")
    press(page, "邀請為教師")
    set_password(page, page.locator("code").inner_text())

    follow(page, "新增課程")
    page.get_by_label("課程名稱").fill("機械設計")
    press(page, "儲存")
    follow(page, "新增測驗")
    for label, text in (("測驗名稱", "期中考"), ("限時", "30"), ("可交卷次數", "3")):
        page.get_by_label(label).fill(text)
    press(page, "下一步：選題目")
    page.locator("summary", has_text="傳力螺旋").click()
    page.locator("[value=power-screw]").check()
    press(page, "加入勾選的題目")
    press(page, "發布")

    follow(page, "成員")
    roster = "學號,姓名\r\n0412,王示範\r\n".encode("cp950")
    page.locator("[type=file]").set_input_files({"name": "名單.csv", "mimeType": "text/csv", "buffer": roster})
    press(page, "預覽")
    press(page, "匯入 1 位學生")
    press(page, "尚未登入學生的連結")
    return page.locator("code").inner_text()


def test_an_exam_loses_nothing(server):
    with phone(server.url, tolerated={409}) as page:
        set_password(page, set_an_exam(page, server))
        follow(page, "機械設計")
        follow(page, "期中考")
        press(page, "開始計時作答")
        assert_fits_and_is_typeset(page)
        expect(page.locator("#countdown")).to_have_text(re.compile("00:(29|30):"))
        state, torque = page.locator("#save-state"), page.locator("[name=q1-T]")

        # A dropped connection, and a reload before it is back.
        page.route("**/answers/", lambda route: route.abort())
        torque.fill("11 N-m")
        expect(state).to_have_attribute("data-state", "unsaved")
        page.reload()
        expect(torque).to_have_value("11 N-m")
        page.unroute("**/answers/")
        expect(state).to_have_attribute("data-state", "saved")

        # A save that arrives but whose reply is lost, with more typing after it.
        page.route("**/answers/", lambda route: (route.fetch(), route.abort()), times=1)
        torque.fill("12 N-m")
        expect(state).to_have_attribute("data-state", "unsaved")
        torque.fill("13 N-m")
        expect(state).to_have_attribute("data-state", "saved")
        expect(page.locator(".stale")).to_have_count(0)

        # A stale second tab.
        stale = page.context.new_page()
        stale.goto(page.url)
        torque.fill("14 N-m")
        expect(state).to_have_attribute("data-state", "saved")
        stale.locator("[name=q1-T]").fill("99 N-m")
        expect(stale.locator(".stale")).to_contain_text("99 N-m")
        expect(stale.locator("[name=q1-T]")).to_have_value("14 N-m")
        stale.close()

        with page.expect_navigation():
            page.evaluate(
                "for (const _ of [1, 2]) document.getElementById('hand-in').dispatchEvent(new MouseEvent('click'))"
            )
        expect(page.get_by_text("已交卷 1 / 3 次")).to_be_visible()
        page.locator("[name=q1-P]").fill("77 W")
        expect(state).to_have_attribute("data-state", "saved")

    # The browser is gone. Time runs out, and the server marks the last save by itself.
    server.sql("UPDATE courses_sitting SET deadline = '2001-01-01 00:00:00'")
    for _ in range(150):
        if len(hand_ins := server.sql("SELECT is_automatic FROM courses_handin ORDER BY number")) > 1:
            break
        time.sleep(0.2)
    assert hand_ins == [(False,), (True,)]
    assert server.sql("SELECT count(*) FROM practice_mark WHERE part = 'P'") == [(1,)]
