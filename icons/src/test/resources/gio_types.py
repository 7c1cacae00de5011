"""Answers the questions in a file as GIO does, one line each. TypeAnswers does the same with Livery."""
import sys

from gi.repository import Gio


def line(content_type, icon):
    return " ".join([content_type] + [name for name in icon.get_names() if not name.endswith("-symbolic")])


def answer(kind, subject, other=None):
    if kind == "isa":
        return str(Gio.content_type_is_a(subject, other)).lower()
    if kind == "file":
        info = Gio.File.new_for_path(subject).query_info("standard::content-type,standard::icon", 0, None)
        return line(info.get_content_type(), info.get_icon())
    found = Gio.content_type_from_mime_type(subject) if kind == "type" else Gio.content_type_guess(subject, None)[0]
    return line(found, Gio.content_type_get_icon(found))


with open(sys.argv[1], encoding="utf-8") as questions:
    for question in questions:
        print(answer(*question.rstrip("\n").split("\t")))
