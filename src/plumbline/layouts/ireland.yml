# Ireland's Residential Property Price Register. It gives no property type, and lists new homes before VAT.
# Tested on Dublin's files for 2010 to 2019.
fallback_encoding: cp1252
date_order: day_first
decimal_mark: "."
columns:
  area_code: County
  sale_date: Date of Sale (dd/mm/yyyy)
  sale_price: Price
  is_new:
    from: Description of Property
    # The Irish form is also published with its accents lost.
    codes:
      New Dwelling house /Apartment: "yes"
      Teach/Árasán Cónaithe Nua: "yes"
      Teach/?ras?n C?naithe Nua: "yes"
    otherwise: "no"
  # New apartments bear 9% from 8 October 2025, but the register does not say which homes they are: see docs/layouts.md.
  # The address is a poor guide: it names an apartment or a flat in only 14% of those files' sales before VAT.
  tax_to_add: {from: VAT Exclusive, codes: {"Yes": "0.135", "No": "0"}}
drop:
  Not Full Market Price: "Yes"
