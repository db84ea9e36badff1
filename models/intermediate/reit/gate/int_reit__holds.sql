{{ holds('reit', ['unpriced_doubts', 'delivery_doubts', 'move_doubts']) }}
