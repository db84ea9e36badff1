# Singapore's HDB resale flat prices. They give a month and a block, and nothing that names one flat.
# Tested on the files for 2000 to 2012 and 2015 to 2024.
constants: {property_type: condo}
columns:
  area_code: town
  sale_date: month
  sale_price: resale_price
  floor_area: floor_area_sqm
  year_built: {from: lease_commence_date, optional: true}
  neighborhood: [town, flat_type]
  block_id: [street_name, block]
