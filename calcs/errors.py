"""The one error that the engine raises for bad input."""


class BadInput(ValueError):
    """Input that cannot be used. `place` is a path into it, such as `storeys[0].walls[2].t_mm`."""

    def __init__(self, place: str, cause: str) -> None:
        super().__init__(place, cause)
        self.place = place
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}"
