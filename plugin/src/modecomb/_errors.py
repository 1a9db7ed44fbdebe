"""What modecomb raises."""


class ModecombError(RuntimeError):
    """A solver, a rule or the system failed."""

    __module__ = "modecomb"


class InputError(ModecombError, ValueError):
    """The model, a file or an option cannot be used. The message names the cause."""

    __module__ = "modecomb"


class ModecombWarning(UserWarning):
    """Something may make the result wrong, or unfit for its purpose."""

    __module__ = "modecomb"
