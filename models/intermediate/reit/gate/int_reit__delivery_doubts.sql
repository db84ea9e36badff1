{{ delivery_doubts('reit') }}
