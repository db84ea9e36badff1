"""A true world for each family, made from a seed."""

from simulator.worlds.commercial import commercial
from simulator.worlds.daily import income_payers, reits
from simulator.worlds.funds import funds
from simulator.worlds.homes import homes

WORLDS = {"home": homes, "commercial": commercial, "reit": reits, "alt_income": income_payers, "funds": funds}
