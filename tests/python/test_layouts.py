"""Layouts, and `plumbline check`. The county rows here are synthetic."""

import shutil

import pandas as pd
import pytest
from click.testing import CliRunner
from reading_help import read
from samples import home_sales

from plumbline.cli import main
from plumbline.reading.layouts.layout import read_layout, shipped_layouts
from plumbline.record.chain import check_record

MILWAUKEE = """constants: {county_fips: 55079}
columns:
  property_id: Taxkey
  property_type: {from: PropType, codes: {Residential: one_family, Condominium: condo}}
"""
SHIPPED = {
    "florida": (
        "CO_NO,PARCEL_ID,DOR_UC,VI_CD,OR_BOOK,OR_PAGE,CLERK_NO,QUAL_CD,SALE_YR,SALE_MO,SALE_PRC\n"
        "23,0101,004,I,31,7,,01,2023,2,450000\n23,0102,000,V,31,9,,01,2023,2,90000",
        ("NAL23F202301.csv", "CO_NO,PARCEL_ID,OWN_NAME,ACT_YR_BLT\n23,101,OWNER,1999"),
        ["12086", "101", "2023-02-28", 450_000, "condo", 1999],
    ),
    "king": (
        "ExciseTaxNbr,Major,Minor,DocumentDate,SalePrice,SellerName,PropertyType,PrincipalUse,SaleReason\n"
        '9,"000120","0040","02/03/2023",800000,"OWNER ",11,6,1\n10,"000120","0041","02/03/2023",1,"OWNER ",1,6,1',
        ("EXTR_ResBldg.csv", "Major,Minor,YrBuilt\n120,40,2022\n120,40,1950"),
        ["53033", "120-40", "2023-02-03", 800_000, "one_family", 2022],
    ),
    "maricopa": (
        'PARCELNUMBER|SALEDATE_MMYYYY|SALEPRICE|DEEDNUMBER|PROPERTYTYPECODE|GRANTOR\n101A|22023|350000|000267|B|"OWNER',
        ("Residential_Master.txt", "ParcelNumber|ConstructionYear\n101A|1985"),
        ["04013", "101A", "2023-02-28", 350_000, "one_family", 1985],
    ),
    "wake": (
        "OWNER1,REAL_ESTATE_ID,Total_sale_Price,Total_Sale_Date,DEED_BOOK,DEED_PAGE,Year_Built,DESIGN_STYLE,Disq_and_Qual_flag,TYPE_AND_USE\n"
        'OWNER,0000019,"310,000",02/03/2023,1,2,2005,D,A,01\nOWNER,20,5,02/03/2023,1,3,2005,A,E,01',
        ("unused.md", ""),
        ["37183", "19", "2023-02-03", 310_000, "condo", 2005],
    ),
}


def check(*arguments):
    return CliRunner().invoke(main, ["check", *map(str, arguments)], catch_exceptions=False)


@pytest.mark.parametrize("name", SHIPPED)
def test_each_shipped_layout(tmp_path, name):
    sales, (lookup_name, lookup), expected = SHIPPED[name]
    (tmp_path / "sales.txt").write_text(sales + "\n")
    (tmp_path / lookup_name).write_text(lookup + "\n")
    found, _ = read(tmp_path / "sales.txt", **read_layout(shipped_layouts()[name]))
    assert found.astype({"sale_date": str}).iloc[0, :6].tolist() == expected
    assert found["problem"].tolist()[1:] == ["filtered_by_layout"] * (sales.count("\n") - 1)


def test_an_optional_column_is_read_if_it_is_there(tmp_path):
    home_sales(1).assign(ZIP="98101").to_csv(tmp_path / "s.csv")
    columns = {"neighborhood": {"from": "ZIP", "optional": True}, "block_id": {"from": "PLAT", "optional": True}}
    found, _ = read(tmp_path / "s.csv", columns=columns)
    assert (set(found["neighborhood"]), found["block_id"].isna().all()) == ({"98101"}, True)


def test_the_wake_layout_fits_the_countys_header(data):
    assert check(data / "county_samples" / "wake_header.csv", "--layout", "wake").exit_code == 0


def test_milwaukee_loads_through_a_layout_and_the_markets_feed(sandbox, data):
    files = sorted((data / "county_samples").glob("milwaukee_*.csv"))
    for path in files:
        sandbox.add("home_sales", path, f"milwaukee/{path.name}")
    (sandbox.workspace.inbox / "home_sales" / "milwaukee" / "layout.yml").write_text(MILWAUKEE)
    sandbox.add("markets", "market_id,market_name,county_fips\nmilwaukee,Milwaukee,55079")
    assert "of the 36 months" in sandbox.build("home")
    theirs = pd.concat(pd.read_csv(path, dtype=str) for path in files)
    found = sandbox.query("select * from raw.home_sales join raw.files using (file_id) order by file_name, row_number")
    prices = theirs["Sale_price"].str.replace(r"[$, ]", "", regex=True).astype(float)
    pd.testing.assert_series_equal(found["sale_price"], prices, check_index=False, check_names=False)
    assert found["sale_date"].tolist() == pd.to_datetime(theirs["Sale_date"], format="%m/%d/%y").tolist()


@pytest.mark.long
def test_owners_reach_no_table_and_a_lookup_file_is_archived(sandbox):
    sales = home_sales().assign(Owner="SECRET OWNER", kind="R")
    folder = sandbox.add(
        "home_sales", sales.rename(columns={"property_id": "PIN"}), 'it\'s a {{ county }} é/sales "1".csv'
    ).parent
    with (folder / 'sales "1".csv').open("a") as file:
        file.write("53033,SECRET,OWNER,2020-01-05,1,condo,x,R\n53033,P,2020-01-05,1,condo,SECRET BANK,R\n")
    pd.DataFrame({"pin": sales["property_id"], "built": 2020, "Owner": "SECRET OWNER"}).to_csv(folder / "parcels.csv")
    (folder / "layout.yml").write_text(
        "columns: {property_id: PIN}\ndrop: {Owner: secret bank}\nlookup: {file: parcels.csv, match: {PIN: "
        "pin}, columns: {year_built: built}}"
    )
    for name in ("~$sales.xlsx", ".DS_Store", ".~lock.sales.csv#"):
        (folder / name).write_bytes(b"\0")
    assert "filtered_by_layout 1" in sandbox.build("home")
    assert "home.seattle.new_construction" in sandbox.levels()
    for (table,) in sandbox.rows(
        "select schema_name || '.' || table_name from duckdb_tables() where estimated_size > 0"
    ):
        assert sandbox.one(f"select count(*) from {table} as t where t::varchar ilike '%secret%'") == 0, table
    shutil.rmtree(folder)
    sandbox.workspace.warehouse.unlink()
    assert "Largest drift: none" in sandbox.build("home")
    assert len(check_record(sandbox.workspace)[0][0].added_files()) == 2


def test_check_drafts_a_layout_and_then_shows_rows_and_rejections(tmp_path):
    path = tmp_path / "sales.csv"
    path.write_text("Parcel Number,SaleDt,Sale Amount,Land Use\n7,2024-01-05,100000,condo\n8,2024-01-05,ask,condo\n")
    first = check(path)
    assert first.exit_code == 1
    (tmp_path / "layout.yml").write_text(
        first.output.split("layout.yml:\n")[1].replace('county_fips: ""', "county_fips: 55079")
    )
    second = check(path)
    assert (second.exit_code, "2 rows, of which 1 would be rejected" in second.output) == (0, True), second.output
    assert 'sale_price is "ask"' in second.output


def test_a_file_without_a_header(tmp_path):
    (tmp_path / "s.txt").write_text("4013|a|2024-01-05|5|condo\n")
    found, _ = read(
        tmp_path / "s.txt", header=["county_fips", "property_id", "sale_date", "sale_price", "property_type"]
    )
    assert found[["row_number", "sale_price"]].to_numpy().tolist() == [[1, 5]]


@pytest.mark.parametrize(
    ("layout", "cause"),
    [
        ("colums: {}", "colums is wrong: there is no such setting"),
        ("columns: [", "not valid YAML at line"),
        ("use: kong", "Use one of: florida"),
        ("encoding: klingon", "not a known encoding"),
        ("columns: {price: x}", "not a column of home_sales"),
        ("columns: {sale_date: {from: sale_date, format: '%Q'}}", "not a date format"),
    ],
)
def test_a_bad_layout_gets_its_cause(tmp_path, layout, cause):
    home_sales(1).to_csv(tmp_path / "sales.csv")
    (tmp_path / "sales.yml").write_text(layout)
    result = check(tmp_path / "sales.csv", "--feed", "home_sales")
    assert (result.exit_code, cause in result.output) == (1, True), result.output


def test_a_draft_goes_by_values_too(tmp_path):
    rows = home_sales(1).set_axis(["Region", "Account", "Transferred", "Paid", "Dwelling"], axis=1)
    rows.assign(**{"Property City": "Springfield", "Sale Price Code": "Full"}).to_csv(tmp_path / "s.csv", index=False)
    draft = check(tmp_path / "s.csv").output.split("columns:\n")[1].split("# The file's")[0]
    assert ('sale_date: "Transferred"' in draft, "Paid" in draft, "Price Code" in draft) == (True, True, False)


def test_check_warns_of_a_place_abroad_before_there_is_a_markets_feed(tmp_path):
    path = tmp_path / "inbox" / "home_sales" / "sales.csv"
    path.parent.mkdir(parents=True)
    for area, status in (("Leeds", 0), ("55079", 1)):
        path.write_text(f"area_code,sale_date,sale_price\n{area},2024-03-15,250000\n")
        checked = check(path)
        assert (checked.exit_code, "markets feed" in checked.output) == (status, True)


def test_check_keeps_what_a_build_keeps(sandbox):
    sandbox.add("markets", "market_id,market_name,area_code,currency\nyork,York,York,GBP")
    rows = home_sales(1, a_month=20).rename(columns={"county_fips": "area_code"})
    rows.loc[:9, "area_code"], rows.loc[[0, 10, 11], "sale_price"], rows.loc[12, "property_type"] = "york", 900, "barn"
    said = check(sandbox.add("home_sales", rows)).output
    sandbox.build("home")
    built = (
        "select count(*) from intermediate.int_home__sales where reason is null group by area_code order by area_code"
    )
    shown = [int(line.split()[2]) for line in said.splitlines() if line.split()[1:2] == ["2020"]]
    assert shown == [count for (count,) in sandbox.rows(built)] == [7, 10]
    useless = check(sandbox.add("home_sales", rows.assign(area_code="Leeds")))
    assert (useless.exit_code, "none of its rows: 19 are no_market" in useless.output) == (1, True)


def test_check_leaves_out_townhouses_where_a_build_does(sandbox):
    sandbox.set_parameters("home", townhouses="out_of_scope")
    rows = home_sales(1, a_month=20)
    rows.loc[:2, "property_type"] = "terraced"
    said = check(sandbox.add("home_sales", rows)).output
    assert ["out_of_scope", "3"] in [line.split() for line in said.splitlines()]
