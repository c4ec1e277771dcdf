from playwright.sync_api import expect

from tests.browser import assert_fits_and_is_typeset, in_place, phone, press, send, start


def test_a_visitor_practises_on_a_phone(site):
    with phone(site) as page:
        start(page, "power-screw")
        own_figure = page.locator("figure").inner_html()
        page.reload()
        assert page.locator("figure").inner_html() == own_figure

        press(page, "用原題的數字")
        expect(page.locator("figure")).to_contain_text("35 mm")
        torque, reading = page.locator("[name=part-T]"), page.locator("#reading-part-T")
        torque.fill("24.4")
        expect(reading).to_contain_text("缺少單位")

        # Enter that picks a candidate of the input method must not send the form.
        keyboard = page.context.new_cdp_session(page)
        page.evaluate("addEventListener('submit', () => sessionStorage.sent = 'yes')")
        keyboard.send("Input.imeSetComposition", {"text": "ㄋㄧㄡ", "selectionStart": 3, "selectionEnd": 3})
        page.keyboard.press("Enter")
        keyboard.send("Input.insertText", {"text": "牛頓米"})
        expect(reading).to_have_attribute("data-read-as", "24.4 N·m")
        assert page.evaluate("sessionStorage.sent") is None

        page.reload()
        expect(torque).to_have_value("24.4牛頓米")
        page.locator("[name=part-P]").fill("3654 W")
        with in_place(page):
            page.keyboard.press("Enter")
        expect(page.locator(".correct .verdict")).to_contain_text("正確")
        expect(page.locator(".incorrect .verdict")).to_contain_text("把 rpm 直接當成 rad/s")
        assert "382.7" not in page.content()

        send(page, "展開第一步")
        page.locator("[name=step-lead]").fill("4 mm")
        with in_place(page):
            page.keyboard.press("Enter")
        expect(page.locator("#at-step-lead")).to_contain_text("從這一步開始")
        send(page, "提示（還有 3 個）")
        expect(page.locator(".hint")).to_contain_text("導程")

        send(page, "看詳解")
        assert_fits_and_is_typeset(page)
        expect(page.locator("#solution")).to_contain_text("382.7")
        page.locator("[name=part-P]").fill("382.7 W")
        send(page, "送出答案")
        expect(page.locator(".correct .verdict")).to_have_count(2)
        expect(page.locator(".score")).to_contain_text("15 / 25")

        press(page, "English")
        page.get_by_role("link", name="Sign up to keep it").click()
        for field, text in (
            ("username", "demo"),
            ("password1", "shaft-and-key-42"),
            ("password2", "shaft-and-key-42"),
        ):
            page.locator(f"[name={field}]").fill(text)
        press(page, "Create the account")
        expect(page.locator(".score")).to_contain_text("Score 15 / 25")
        press(page, "New numbers")
        expect(torque).to_have_value("")


def test_formulas_and_choices_are_answered_by_touch(site):
    with phone(site) as page:
        start(page, "spring-shear")
        page.locator("[name=part-tau]").fill("8FD/πd³")
        expect(page.locator("#reading-part-tau mfrac")).to_be_visible()

        start(page, "helical-reducer")
        press(page, "用原題的數字")
        page.get_by_role("radiogroup", name="齒輪 b 的旋向").get_by_text("右旋").tap()
        send(page, "送出答案")
        expect(page.locator(".score")).to_contain_text("1 / 25")

        page.goto("/api/v1/")
        expect(page.get_by_text("/api/v1/grade/").first).to_be_visible()


def tap_plot(page, x_share, y_share):
    page.locator(".plot svg").scroll_into_view_if_needed()
    x, y = page.locator(".plot svg").evaluate(
        """(svg, [x, y]) => {
            const [left, top, right, bottom] = svg.closest(".plot").dataset.plot.split(" ").map(Number);
            const point = new DOMPoint(left + x * (right - left), bottom - y * (bottom - top));
            const onScreen = point.matrixTransform(svg.getScreenCTM());
            return [onScreen.x, onScreen.y];
        }""",
        [x_share, y_share],
    )
    page.touchscreen.tap(x, y)


def test_plots_and_drawings_are_answered_by_touch_and_by_keyboard(site):
    with phone(site) as page:
        start(page, "stepped-torsion")
        tap_plot(page, 1 / 6, 2 / 6)
        tap_plot(page, 3 / 6, 2 / 6)
        page.locator(".plot input").last.press("ArrowUp")
        page.reload()
        expect(page.locator(".drawn path:visible")).to_have_count(3)
        send(page, "送出答案")
        expect(page.locator(".correct .plot")).to_have_count(1)

        start(page, "limit-stress-diagram")
        press(page, "用原題的數字")
        width, height = (float(page.locator(f"[data-axis={axis}]").first.get_attribute("max")) for axis in "xy")
        for x, y in ((460, 0), (0, 130), (220, 110)):
            tap_plot(page, x / width, y / height)
        send(page, "送出答案")
        expect(page.locator(".correct .plot")).to_have_count(1)

        start(page, "shaft-assembly-faults")
        press(page, "用原題的版本")
        for spot in range(1, 9):
            page.locator(f"[data-spot='{spot}']").first.tap()
        page.get_by_role("checkbox").last.press("Space")
        send(page, "送出答案")
        expect(page.locator(".score")).to_contain_text("15 / 15")


def test_each_line_of_working_is_checked_as_it_is_finished(site):
    with phone(site) as page:
        start(page, "power-screw")
        press(page, "用原題的數字")
        box, lines = page.locator("[name=part-_working]"), page.locator(".lines li")
        box.tap()
        for line in ("L = 2×4 = 8 mm", "n = 20/8×60 = 105 rpm"):
            page.keyboard.insert_text(line)
            page.keyboard.press("Enter")
            expect(lines.last).to_contain_text(line)
        expect(lines.first).to_have_attribute("data-status", "correct")
        expect(lines.last).to_contain_text("從這一行開始出錯")
        page.reload()
        expect(lines).to_have_count(2)
        send(page, "送出答案")
        expect(page.locator("#at-part-T")).to_contain_text("過程分 25%")
        expect(page.locator(".stale")).to_have_count(0)
