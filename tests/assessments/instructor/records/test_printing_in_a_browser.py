import subprocess
import sys

from pypdf import PdfReader

from tests.support.server import MANAGE

SEED = """
from django.test import Client
from tests.assessments.instructor.records.sample_class import SampleClass
sample, client = SampleClass(), Client()
for number in "123":
    sample.attempt(sample.trainee(number), remarks=f"Remark {number}")
client.force_login(sample.instructor)
[cookie] = client.cookies.values()
print(sample.url("class-records"), cookie.key, cookie.value)
"""


def test_a_server_with_no_worker_prints_the_registers_while_the_page_shows_progress(server, browser):
    command = [sys.executable, MANAGE, "shell", "-c", SEED]
    seeded = subprocess.run(command, env=server.env, check=True, capture_output=True, text=True)
    path, name, value = seeded.stdout.split()[-3:]
    page = browser.new_page()
    page.context.add_cookies([{"name": name, "value": value, "url": server.url}])
    page.goto(server.url + path)
    page.get_by_role("button", name="Print them all").click()
    page.get_by_role("progressbar").wait_for()
    with page.expect_download(timeout=180_000) as download:
        page.get_by_role("link", name="Download 3 registers").click(timeout=180_000)
    assert "Remark 3" in PdfReader(download.value.path()).pages[2].extract_text()
