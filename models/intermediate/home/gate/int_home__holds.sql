{{ holds('home', ['row_doubts', 'price_doubts'], former_ids=ref('int_home__judged_months')) }}
