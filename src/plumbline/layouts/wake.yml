# Wake County's real estate data workbook. It has only each parcel's last sale, so keep every download.
# Checked against the county's header row and code sheet.
delivery: additions
date_order: month_first
constants: {county_fips: "37183"}
columns:
  property_id: REAL_ESTATE_ID
  sale_date: Total_Sale_Date
  sale_price: Total_sale_Price
  property_type: {from: DESIGN_STYLE, codes: {C: townhouse, D: condo}, otherwise: one_family}
  year_built: Year_Built
  deed_id: [DEED_BOOK, DEED_PAGE]
  neighborhood: {from: PHYSICAL_ZIP_CODE, optional: true}
  block_id: {from: VCS, optional: true}  # the county's valuation neighborhood
  floor_area: {from: HEATED_AREA, optional: true}
keep:
  TYPE_AND_USE: [1, 2, 3, 4]  # one to four families
  Disq_and_Qual_flag: A  # a qualified sale of one property
