{{ delivery_doubts('alt_income', reads_volume=true) }}
