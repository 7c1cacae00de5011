"""A program that the bus starts. It notes in a file what it is asked."""
from gi.repository import Gio


def note(what):
    with open(__file__ + ".log", "a") as log:
        print(what, file=log)


app = Gio.Application(application_id="org.example.Two-Words", flags=Gio.ApplicationFlags.IS_SERVICE)
app.connect("activate", lambda _: note("activate"))
action = Gio.SimpleAction(name="new")
action.connect("activate", lambda *_: note("new"))
app.add_action(action)
app.hold()
app.run([])
