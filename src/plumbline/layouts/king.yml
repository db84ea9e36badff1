# King County's EXTR_RPSale, with EXTR_ResBldg beside it for the year built. That file has no condos.
# Checked against the county's record description and code table. The header's spelling is second-hand.
fallback_encoding: cp1252
date_order: month_first
constants: {county_fips: "53033"}
columns:
  property_id: [Major, Minor]
  sale_date: DocumentDate
  sale_price: SalePrice
  # Use 6 is residential, and 2 a condo. Type 14 is a condo under either use.
  property_type:
    from: [PrincipalUse, PropertyType]
    codes: {
      6-2: one_family, 6-3: one_family, 6-10: one_family, 6-11: one_family, 6-12: one_family, 6-14: condo,
      2-2: condo, 2-3: condo, 2-10: condo, 2-11: condo, 2-12: condo, 2-14: condo}
    otherwise: other
  # The other types do not say, so the year built decides.
  is_new: {from: PropertyType, codes: {2: "yes", 10: "yes", 3: "no"}, otherwise: ""}
  deed_id: ExciseTaxNbr
  block_id: Major  # the plat
keep:
  # Land with a new or used building, a house, two to four units, or a condo.
  PropertyType: [2, 3, 10, 11, 12, 14]
  # The other reasons are foreclosures, trusts, settlements and gifts.
  SaleReason: [1, 18]
drop:
  # Assignments, quit claims, and the deeds of trustees, sheriffs, receivers and courts.
  SaleInstrument: {codes: [11, 13, 15, 18, 21, 23, 25, 28], optional: true}
  SaleWarning:
    codes: [
      11, 16, 38, 51,  # related parties
      18, 19, 20, 21, 25, 37, 39,  # quit claims, and other deeds that are no sale
      22, 24, 70, 71, 72,  # a partial interest, or less than a home
      13, 14, 23, 66,  # forced sales
      5, 50, 59]  # not the whole price, or a price for many homes
    listed: true
    optional: true
lookup:
  file: "*ResBldg*"
  match: {Major: Major, Minor: Minor}
  columns:
    year_built: YrBuilt
    floor_area: {from: SqFtTotLiving, optional: true}
    neighborhood: {from: ZipCode, optional: true}
