from calc.text import Text


class CalcError(ValueError):
    """A fault in what an author or a program wrote. A student's slip is never one of these.

    Raise it with a Text, so that an author reads it in their own language. `str` gives the English.
    """

    @property
    def text(self) -> Text:
        if self.args and isinstance(self.args[0], Text):
            return self.args[0]
        return Text(super().__str__(), super().__str__())

    def __str__(self) -> str:
        return self.text.en


class Undefined(CalcError):
    """An expression has no finite real value for these numbers."""
