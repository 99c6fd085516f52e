#!/usr/bin/env python3
"""Fails if a visible string lacks a translation in one of the languages, and lists those that do.

Usage: .ci/translations.py TEMPLATE    the .ts file that the translation_template target writes
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

CATALOGUES = Path(__file__).resolve().parent.parent / "translations"


def finished_text(message: ElementTree.Element) -> str:
    """lupdate guesses at a changed string's translation, and marks its guess unfinished."""
    translation = message.find("translation")
    return "" if translation is None or translation.get("type") == "unfinished" else translation.text or ""


def translations_in(path: Path) -> dict[tuple[str, str], str]:
    return {
        (context.findtext("name", ""), message.findtext("source", "")): finished_text(message)
        for context in ElementTree.parse(path).iter("context")
        for message in context.iter("message")
    }


def main(template: Path) -> int:
    wanted = translations_in(template)
    lacking = 0
    for catalogue in sorted(CATALOGUES.glob("*.ts")):
        have = translations_in(catalogue)
        for key in wanted:
            if not have.get(key):
                lacking += 1
                print(f"{catalogue.name}: not translated: {key[1]}")
    print(f"translations: {len(wanted)} strings, {lacking} missing (docs/contributing.md says how to add them)")
    return 1 if lacking or not wanted else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
