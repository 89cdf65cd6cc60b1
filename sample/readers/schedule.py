"""Reads the schedule that Kotlin wrote from standard input, and prints a line for each workshop."""

import sys

from studio_model import Page, Workshop

page = Page[Workshop].model_validate_json(sys.stdin.buffer.read())

for workshop in page.items:
    ends_at = workshop.starts_at + workshop.duration
    print(f"{workshop.starts_at:%Y-%m-%d %H:%M} to {ends_at:%H:%M}  {workshop.title} ({workshop.level.value})")
