# France's Demandes de valeurs foncières, in the geolocated form (geo-dvf). A deed has a row for each flat, cellar and
# plot, and each row has the whole price.
# Tested on Toulon's files for 2023 and 2024. The tax office's own files have no deed id, so they are not read.
columns:
  # Communes in different departments can share a name.
  area_code: {from: [nom_commune, code_departement], pattern: '^(.+)-(\w+)(?:\.0)?$', becomes: '\1 (\2)'}
  property_id: [id_parcelle, lot1_numero]
  sale_date: date_mutation
  sale_price: valeur_fonciere
  property_type: {from: code_type_local, codes: {1: one_family, 2: condo}, otherwise: other}
  # Each disposition of a deed has a price of its own.
  deed_id: [id_mutation, numero_disposition]
  floor_area: surface_reelle_bati
  neighborhood: {from: id_parcelle, pattern: '^.{10}'}  # the cadastral section
  block_id: {from: adresse_nom_voie, optional: true}
  is_new: {from: nature_mutation, codes: {Vente: "no"}, otherwise: "yes"}
keep:
  # The others are auctions, exchanges, expropriations and building land.
  nature_mutation: [Vente, Vente en l'état futur d'achèvement]
  code_type_local: [1, 2]  # a house or a flat. Most off-plan sales name no type
drop:
  code_type_local: {codes: 4, whole_deed: true}  # the price covers a shop or a workshop too
# A house is listed again for each use of its land, such as a garden.
repeated_for: [code_nature_culture, code_nature_culture_speciale, surface_terrain]
