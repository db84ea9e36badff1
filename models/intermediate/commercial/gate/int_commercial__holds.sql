{{ holds('commercial', ['figure_doubts', 'count_doubts', 'few_sales_doubts', 'stock_doubts']) }}
