{{ daily_levels('reit') }}
