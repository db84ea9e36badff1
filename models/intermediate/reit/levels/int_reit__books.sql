{{ books('reit', ref('int_reit__steps')) }}
