{{ holds('alt_income', ['unpriced_doubts', 'delivery_doubts', 'move_doubts', 'dividend_doubts']) }}
