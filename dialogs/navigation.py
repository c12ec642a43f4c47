"""Moving through a flow's steps. Each function takes a state and gives the next."""

from dialogs.state import Answer, Place, State
from dialogs.steps import Flow


def begin(state: State, flow: Flow) -> State:
    return _ask(stop(state).but(flow=flow.name), flow.steps[0].name)


def stop(state: State) -> State:
    return State(revision=state.revision, language=state.language)


def change(state: State, step: str) -> State:
    """Reopens one question of a finished dialogue."""
    return _ask(state.but(before_change=state.answers, trail=()), step)


def answer(state: State, flow: Flow, given: Answer) -> State:
    """Goes on in order. While changing a value, only its own topic and any gap are asked."""
    state = state.but(
        answers=state.answers | {state.step: given}, trail=(*state.trail, state.step), fork=None
    )
    steps = list(flow.walk(state.answers))
    here = next(place for place, (step, _) in enumerate(steps) if step.name == state.step)
    for step, _ in steps[here + 1 :]:
        same_topic = step.topic == steps[here][0].topic
        if not step.optional and (same_topic or state.before_change is None):
            return _ask(state, step.name)
    return settle(state, flow)


def clear(state: State, flow: Flow) -> State:
    """Returns an optional topic to its default."""
    topic = next(step.topic for step in flow.steps if step.name == state.step)
    dropped = {step.name for step in flow.steps if step.topic == topic}
    answers = {name: given for name, given in state.answers.items() if name not in dropped}
    return settle(state.but(answers=answers), flow)


def settle(state: State, flow: Flow) -> State:
    """The first question that lacks an answer, or else the result."""
    for step, given in flow.walk(state.answers):
        if given is None and not step.optional:
            return _ask(state, step.name)
    return show(state, Place.RESULT)


def show(state: State, place: Place, page: str = "") -> State:
    return state.but(place=place, page=page, step="", trail=(), fork=None, before_change=None)


def can_go_back(state: State) -> bool:
    return state.fork is not None or bool(state.trail) or state.before_change is not None


def back(state: State) -> State:
    if state.fork is not None:
        return state.but(fork=None)
    if state.trail:
        return _ask(state.but(trail=state.trail[:-1]), state.trail[-1])
    return show(state.but(answers=state.before_change), Place.RESULT)


def _ask(state: State, step: str) -> State:
    return state.but(place=Place.QUESTION, step=step, fork=None, page="")
