{{ daily_levels('alt_income') }}
