# HM Land Registry's Price Paid Data for England and Wales: the single, yearly and monthly files, which have no header.
# Tested on Reading's rows for 1995 to 2023.
header: [id, price, date, postcode, type, new, duration, paon, saon, street, locality, town, district, county, category, status]
constants: {register: price_paid}
columns:
  area_code: district
  sale_id: id
  sale_date: date
  sale_price: price
  # Semi-detached and terraced houses are townhouses.
  property_type: {from: type, codes: {D: one_family, S: townhouse, T: townhouse, F: condo}, otherwise: other}
  is_new: new
  address: [postcode, street, paon, saon]
  neighborhood: {from: postcode, first_word: true}
  block_id: postcode
  # Category B is repossessions, buy-to-lets and sales to companies. It is not filtered out, as a change to B must
  # reach the record that it changes.
  record_status:
    from: [category, status]
    codes: {A-A: added, A-C: changed, A-D: deleted, B-D: deleted, B-A: not_market, B-C: not_market}
forms:
  # The search export puts the flat before the house, has a link in place of the status, and has no braces on its ids.
  - header: [id, price, date, postcode, type, new, duration, saon, paon, street, locality, town, district, county, category, link]
    titles: [unique_id, price_paid, deed_date, postcode, property_type, new_build, estate_type, saon, paon, street, locality,
      town, district, county, transaction_category, linked_data_uri]
    when: {link: '..'}  # a status is one letter
    columns:
      sale_id: {from: id, pattern: '^[^{].*', becomes: '{\0}'}
      record_status: {from: category, codes: {A: added, B: not_market}}
