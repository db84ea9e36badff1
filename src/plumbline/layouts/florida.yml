# The Florida Department of Revenue's SDF sales file, with its NAL roll beside it for the year built.
# The qualification codes are from the Department's 2012 list. Column names and use codes are second-hand.
columns:
  county_fips: {from: CO_NO, codes: {23: "12086", 39: "12057", 62: "12103"}}
  property_id: PARCEL_ID
  sale_date: [SALE_YR, SALE_MO]
  sale_price: SALE_PRC
  # 008 mixes two to four units with five to nine, so it is left out.
  property_type: {from: DOR_UC, codes: {"001": one_family, "004": condo, "005": coop}, otherwise: other}
  deed_id: [OR_BOOK, OR_PAGE, CLERK_NO]
  neighborhood: {from: NBRHD_CD, optional: true}
keep:
  CO_NO: [23, 39, 62]
  VI_CD: I  # improved, not vacant
  # At arm's length, of one parcel. 03 has changed since the roll, as a newly built home has.
  # So has a parcel that was split or damaged after the sale, and those are kept too.
  QUAL_CD: ["01", "02", "03"]
lookup:
  file: "*NAL*"
  match: {CO_NO: CO_NO, PARCEL_ID: PARCEL_ID}
  columns: {year_built: ACT_YR_BLT, floor_area: {from: TOT_LVG_AREA, optional: true}}
