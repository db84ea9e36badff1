{{ step_transfers('alt_income') }}
