"""What every layer shares: errors, warnings, units, the calendar and files."""
