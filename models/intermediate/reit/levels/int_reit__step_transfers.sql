{{ step_transfers('reit') }}
