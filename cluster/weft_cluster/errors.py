class InputError(Exception):
    """A fault in the user's files or steps. Its message is a sentence, shown without a trace."""
