{{ holds(
    'home',
    ['set_aside_doubts', 'repeat_doubts', 'file_doubts', 'price_doubts', 'count_doubts', 'quality_doubts'],
    in_turn=true
) }}
