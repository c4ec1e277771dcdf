"""Typed work on a phone whose connection is slow or gone, or with the same question in two tabs."""

import re
import time
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from tests.browser import PASSWORD, phone, press, send, start

RIGHT = "24.4 N-m"


def start_original(page):
    start(page, "power-screw")
    press(page, "用原題的數字")
    return page.locator("[name=part-T]"), page.locator("[name=part-P]")


def start_mock(page):
    page.goto("/mock-exams/")
    with page.expect_navigation():
        page.locator("[value='112 高考三級'] ~ [name=original]").click()
    return page.locator("[name=q3-T]"), f"/api/v1/sittings/{page.url.split('/')[-2]}/answers/"


@contextmanager
def scripts_held_back(page):
    """Loads the page again, and lets its scripts arrive only after the block."""
    held = []
    page.route("**/*.js", lambda route: held.append(route))
    page.reload(wait_until="commit")
    yield
    for route in held:
        route.continue_()
    page.unroute("**/*.js")
    page.wait_for_load_state()


def seconds_on(clock):
    hours, minutes, seconds = map(int, clock.text_content().split(":"))
    return 3600 * hours + 60 * minutes + seconds


def test_an_exam_keeps_what_is_typed_before_its_script_arrives(site):
    with phone(site) as page:
        torque, saved = start_mock(page)
        with scripts_held_back(page):
            torque.fill(RIGHT)
            page.get_by_role("radio").first.check()
            expect(page.locator("#save-state")).to_have_text("尚未開始自動儲存")
            served = seconds_on(page.locator("#countdown"))
            time.sleep(2)
        assert seconds_on(page.locator("#countdown")) <= served - 1
        expect(page.locator("#save-state")).to_have_attribute("data-state", "saved")
        expect(torque).to_have_value(RIGHT)
        answers = page.request.get(saved).json()["answers"]
        assert (answers["3"], sum(map(len, answers.values()))) == ({"T": RIGHT}, 2)

        # If it never arrives, the page is still a form.
        page.route("**/*.js", lambda route: route.abort())
        page.reload()
        page.locator("[name=q3-P]").fill("383 W")
        press(page, "儲存")
        assert page.request.get(saved).json()["answers"]["3"] == {"T": RIGHT, "P": "383 W"}


def test_a_hand_in_pressed_offline_says_so_and_goes_when_it_can(site):
    with phone(site) as page:
        torque, saved = start_mock(page)
        state, hand_in = page.locator("#hand-in-state"), page.locator("#hand-in")
        page.context.set_offline(True)
        torque.fill("1 N-m")
        hand_in.click()
        expect(state).to_contain_text("尚未交卷")
        torque.fill(RIGHT)
        expect(state).to_contain_text("答案有變動")
        page.context.set_offline(False)
        expect(page.locator("#save-state")).to_have_attribute("data-state", "saved")
        assert page.request.get(saved).json()["open"]

        page.route("**/hand-ins/", lambda route: route.abort())
        hand_in.click()
        expect(state).to_contain_text("尚未交卷")
        page.reload()
        expect(state).to_contain_text("尚未交卷")
        page.unroute("**/hand-ins/")
        expect(page.locator(".figures")).to_contain_text("15 / 100")
        expect(page.locator(".figures")).to_be_in_viewport()


@pytest.mark.parametrize("elsewhere", ["answers", "hands in"])
def test_work_on_another_device_is_not_ended_by_a_waiting_hand_in_nor_unsent_text_lost(site, elsewhere):
    with phone(site, tolerated={409}) as page:
        torque, saved = start_mock(page)
        headers = {"X-CSRFToken": page.evaluate("Mechdrill.csrfToken()")}
        page.route("**/api/**", lambda route: route.abort())
        torque.fill("7 N-m")
        page.locator("#hand-in").click()
        expect(page.locator("#hand-in-state")).to_contain_text("尚未交卷")
        if elsewhere == "answers":
            change = {"question": 3, "part": "P", "text": "383 W", "replaces": [""]}
            page.request.put(saved, data={"changes": [change]}, headers=headers)
            page.unroute("**/api/**")
            expect(page.locator("#hand-in-state")).to_contain_text("答案有變動")
            assert page.request.get(saved).json()["open"]
        else:
            page.request.post(saved.replace("answers", "hand-ins"), data={"try_number": 1}, headers=headers)
            page.unroute("**/api/**")
            expect(page.locator("#question-3 .stale")).to_have_text(re.compile("沒有批改： 7 N-m"))


def test_a_practice_answer_sent_offline_waits_and_its_verdict_comes_into_view(site):
    with phone(site) as page:
        torque, power = start_original(page)
        page.context.set_offline(True)
        torque.fill(RIGHT)
        page.get_by_role("button", name="送出答案").click()
        expect(page.locator("#answers .sending")).to_contain_text("尚未送出")
        page.get_by_text("回報這一題的問題").click()
        page.locator("[name=message]").fill("圖看不清楚")
        page.get_by_role("button", name="送出回報").click()
        expect(page.locator("details .stale")).to_contain_text("沒有網路連線")
        expect(page.locator("[name=message]")).to_have_value("圖看不清楚")

        power.fill("38")  # It was not there when the button was pressed.
        page.context.set_offline(False)
        expect(page.locator("#at-part-T .verdict")).to_contain_text("正確")
        expect(power).to_have_value("38")
        expect(power).to_be_focused()
        expect(page.locator("#at-part-P .verdict")).to_have_count(0)

        power.fill("3654 W")
        page.evaluate("scrollTo(0, 0); answers.requestSubmit()")
        expect(page.locator("#at-part-P .verdict")).to_be_in_viewport(ratio=1)


def test_practice_and_notes_keep_what_is_typed_before_their_scripts_arrive(site):
    with phone(site) as page:
        torque, _power = start_original(page)
        torque.fill("an older draft")
        with scripts_held_back(page):
            torque.fill("1 N-m")
        expect(torque).to_have_value("1 N-m")
        send(page, "看詳解")
        page.goto("/study/mistakes/")
        with scripts_held_back(page):
            page.locator("[name=note]").fill("先算導程")
        expect(page.locator("[data-note] [role=status]")).to_have_text("筆記已儲存")


def test_an_old_tab_neither_overwrites_a_right_answer_nor_is_refused_after_signing_up(site):
    with phone(site) as old:
        old_torque, old_power = start_original(old)
        old_torque.fill("1 N-m")
        send(old, "送出答案")
        older = old.context.new_page()
        older.goto(old.url)

        page = old.context.new_page()
        page.goto(old.url)
        page.locator("[name=part-T]").fill(RIGHT)
        send(page, "送出答案")
        page.goto("/accounts/sign-up/")
        for field, text in (("username", "demo-two-tabs"), ("password1", PASSWORD), ("password2", PASSWORD)):
            page.locator(f"[name={field}]").fill(text)
        press(page, "建立帳號")

        old_power.fill("3654 W")
        send(old, "送出答案")
        expect(old_torque).to_have_value(RIGHT)
        expect(old.locator(".score")).to_contain_text("15 / 25")
        older.locator("[name=part-T]").fill("2 N-m")
        send(older, "送出答案")
        expect(older.locator("#answers .sending")).to_contain_text("2 N-m")
        expect(older.locator(".score")).to_contain_text("15 / 25")


def test_a_long_spell_offline_does_not_outgrow_a_save(site):
    with phone(site) as page:
        torque, saved = start_mock(page)
        page.route("**/answers/", lambda route: route.abort())
        for length in range(1, 80):
            torque.fill("扭" * 4000 + "1" * length)
            page.evaluate("dispatchEvent(new Event('online'))")  # as each retry would
        page.unroute("**/answers/")
        expect(page.locator("#save-state")).to_have_attribute("data-state", "saved")
        assert page.request.get(saved).json()["answers"]["3"]["T"] == "扭" * 4000 + "1" * 79


def test_a_hand_in_pressed_long_ago_is_not_sent_unasked(site):
    with phone(site) as page:
        _torque, saved = start_mock(page)
        page.route("**/hand-ins/", lambda route: route.abort())
        page.locator("#hand-in").click()
        expect(page.locator("#hand-in-state")).to_contain_text("連不上")
        page.add_init_script("const real = Date.now; Date.now = () => real() + 3600000")
        page.reload()
        page.unroute("**/hand-ins/")
        expect(page.locator("#hand-in-state")).to_have_text("尚未交卷。")
        assert page.request.get(saved).json()["open"]


def test_time_that_runs_out_offline_is_said_to(site):
    with phone(site) as page:
        torque, _saved = start_mock(page)
        page.context.set_offline(True)
        page.evaluate("const real = performance.now.bind(performance); performance.now = () => real() + 7300000; 0")
        torque.fill(RIGHT)
        expect(page.locator("#hand-in-state")).to_contain_text("時間已到")
