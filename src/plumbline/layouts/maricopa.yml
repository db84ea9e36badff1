# Maricopa County's Sales_Affidavits, with Residential_Master beside it for the year built.
# The codes are from Arizona's affidavit form. Column names and their order are second-hand.
# It has only each parcel's last sale, so the sales that a new download leaves out still took place.
delivery: additions
fallback_encoding: cp1252
delimiter: "|"
quoted: false
constants: {county_fips: "04013"}
columns:
  property_id: PARCELNUMBER
  sale_date: {from: SALEDATE_MMYYYY, format: "%m%Y"}
  sale_price: SALEPRICE
  # C holds townhouses too. D is two to four units.
  property_type: {from: PROPERTYTYPECODE, codes: {B: one_family, C: condo, D: one_family}, otherwise: other}
  deed_id: DEEDNUMBER
  neighborhood: {from: SITUSZIP, optional: true}
# Partial interests, and sales between related parties.
drop:
  PARTIALINTERESTINDICATOR: {codes: Y, optional: true}
  BUY_SELLRELATIONSHIPINDICATOR: {codes: Y, optional: true}
lookup:
  file: "*Residential_Master*"
  header: [ParcelNumber, ProportionComplete, Class, StoryCount, AirConditioningType, HeatingType, BathroomFixtures,
    ExteriorWallMaterial, RoofMaterial, RoofStyle, ConstructionYear]
  match: {PARCELNUMBER: ParcelNumber}
  columns: {year_built: ConstructionYear}
