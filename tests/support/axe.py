"""axe-core, with every rule for WCAG 2.0 to 2.2 at levels A and AA."""

from pathlib import Path

SOURCE = Path(__file__).with_name("axe-core") / "axe.min.js"
TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22a", "wcag22aa"]
RUN = """async (tags) => {
    // axe gives up on text over a texture, so it is shown the solid colour under each.
    for (const each of document.querySelectorAll("body, body :not(svg *)")) {
        const { backgroundImage, backgroundColor } = getComputedStyle(each);
        if (backgroundImage !== "none" && backgroundColor.startsWith("rgb(")) each.style.backgroundImage = "none";
    }
    const { violations } = await axe.run({ runOnly: tags, iframes: false, resultTypes: ["violations"] });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
}"""


def violations(page):
    # Evaluated, since the pages' policy admits no script tag of ours.
    if not page.evaluate("'axe' in window"):
        page.evaluate(SOURCE.read_text(encoding="utf-8") + ";0")
    return page.evaluate(RUN, TAGS)
