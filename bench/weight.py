"""What a browser with an empty cache is sent for one desk."""

import os
import shutil

from bench import pairs, scripts
from bench.live import Figures
from bench.site import Failed


def weight(ports: list[int], count: int, seconds: float, route: str) -> Figures:
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        raise Failed("Weighing a desk needs Playwright. Run scripts/setup first.") from None
    prepared, site = pairs.prepare_run(scripts.model(scripts.DRILLS[0])), f"http://127.0.0.1:{ports[0]}"
    name, _, value = prepared.cookies["X"].partition("=")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=os.environ.get("CHROMIUM") or shutil.which("chromium")
        )
        page = browser.new_page()
        page.context.add_cookies([{"name": name, "value": value, "url": site}])
        page.goto(f"{site}/runs/{prepared.run}/X/", wait_until="networkidle")
        page.wait_for_selector("[data-seq]")
        files = page.evaluate(
            "['navigation', 'resource'].flatMap(type => performance.getEntriesByType(type))"
            ".map(file => [file.transferSize, file.decodedBodySize])"
        )
        browser.close()
    sent, unpacked = (round(sum(sizes) / 1000) for sizes in zip(*files, strict=True))
    return {"files": len(files), "kb_sent": sent, "kb_unpacked": unpacked}
