"""Prints the role, the name and the description of each control that is showing, as a screen reader gets them."""
import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi


def read(node):
    states = node.get_state_set()
    is_control = states.contains(Atspi.StateType.FOCUSABLE) or node.get_role() in (
        Atspi.Role.PUSH_BUTTON,
        Atspi.Role.SLIDER,
        Atspi.Role.LEVEL_BAR,
    )
    if is_control and states.contains(Atspi.StateType.VISIBLE):
        print(node.get_role_name(), node.get_name(), node.get_description(), sep="\t")
    for index in range(node.get_child_count()):
        read(node.get_child_at_index(index))


read(Atspi.get_desktop(0))
