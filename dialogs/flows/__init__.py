"""The flows, each a list of steps and the screens that it ends in."""

from dialogs.flows.select import SELECT

FLOWS = {flow.name: flow for flow in (SELECT,)}

__all__ = ["FLOWS", "SELECT"]
