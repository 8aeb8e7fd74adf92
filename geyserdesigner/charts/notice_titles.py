"""What a warning is called, in the window and in the reports alike."""

_TITLES = {
    "freezing": "Frost",
    "weak_glycol": "Too little glycol",
    "unmet_demand": "Too little hot water",
    "low_level": "Low water level",
    "hot_cycle": "Weekly hot cycle",
    "stagnation": "Overheating",
}


def title_of(code: str) -> str:
    """
    >>> title_of("freezing"), title_of("reverse_flow")
    ('Frost', 'Reverse flow')
    """
    return _TITLES.get(code, code.replace("_", " ").capitalize())
