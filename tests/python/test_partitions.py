"""Partitioned Parquet folders, through `add` and by hand. Every row is synthetic."""

import shutil

import duckdb
import pandas as pd
import pytest
from harness import plumbline
from samples import home_sales
from test_add import desk  # noqa: F401

from plumbline import inputs
from plumbline.hashing import sha256_file, sha256_value
from plumbline.workspace import Workspace

# ruff: noqa: F811
DAYS = pd.DataFrame({"sale_date": pd.date_range("2020-01-01", periods=20), "sale_price": range(200_000, 200_020)})
AREAS = {"York": "York", "St%20Mary%2FA+B": "St Mary/A+B", "Acme.md": "Acme.md", "__HIVE_DEFAULT_PARTITION__": ""}


def save(lake, name, rows=DAYS):
    (lake / name).parent.mkdir(parents=True, exist_ok=True)
    rows.to_parquet(lake / name)
    return lake / name


@pytest.fixture
def lake(desk):
    for area in AREAS:
        save(desk.downloads / "lake", f"area_code={area}/year=2020/part-0.parquet")
    (desk.downloads / "lake" / "_common_metadata").write_bytes(b"PAR1")
    return desk.downloads / "lake"


def in_use(root):
    return inputs.find_inputs(Workspace(root), [], sha256_file, "home_sales")


def test_equal_files_in_other_partitions_are_other_rows(desk, lake):
    assert "80 rows; 4 files copied to inbox/home_sales/lake." in desk.add(lake)
    assert sorted(dict(used.partition)["area_code"] for used in in_use(desk.root)) == sorted(AREAS.values())
    assert {area for _, area in desk.markets()} == {"YORK", "ST MARY/A+B", "ACME.MD"}
    before = desk.files()
    assert "4 files already in" in desk.add(lake) and "1 file already in" in desk.add(lake / "area_code=York")
    assert "Leave out --complete" in desk.add(lake, "--complete", status=2)
    assert desk.files() == before


def test_a_partition_that_is_written_again_takes_its_own_place(desk, lake):
    desk.add(lake)
    corrected = DAYS.assign(sale_price=DAYS.sale_price.where(DAYS.index > 0, 300_000))
    save(lake, "area_code=Acme.md/year=2020/part-0.parquet", corrected)
    (lake / "area_code=York/year=2020/part-0.parquet").unlink()
    save(lake, "area_code=York/year=2020/part-7f3a.parquet", corrected)
    save(lake, "area_code=York/year=2021/part-0.parquet", DAYS.assign(sale_date="2021-03-04"))
    desk.add(lake)
    own = {f"home_sales/lake/{path.relative_to(lake)}": path.read_bytes() for path in lake.rglob("*.parquet")}
    assert {name: data for name, data in desk.files().items() if name.endswith(".parquet")} == own


def test_a_layout_may_map_a_folders_column_and_a_fault_names_its_folder(desk):
    lake = desk.downloads / "lake"
    save(lake, "town=York/000000_0")
    save(lake, "town=Leeds/000000_0")
    (lake / "layout.yml").write_text("columns: {area_code: town}\n")
    desk.add(lake)
    assert {used.partition for used in in_use(desk.root)} == {(("town", "York"),), (("town", "Leeds"),)}
    save(lake, "town=Hull/000000_0", DAYS[["sale_date"]])
    assert "town=Hull/000000_0, row 1: there is no column sale_price" in desk.add(lake, status=2)
    save(lake, "town=Hull/more/000000_0")
    assert "would be lost" in desk.add(lake, status=2)


def test_a_zip_keeps_its_partitions(desk, lake):
    shutil.rmtree(lake / "area_code=Acme.md")
    desk.add(shutil.make_archive(desk.downloads / "packed", "zip", lake))
    assert {area for _, area in desk.markets()} == {"YORK", "ST MARY/A+B"}


def test_a_file_released_before_partitions_were_read_keeps_its_key(tmp_path, monkeypatch):
    path = save(tmp_path / "inbox" / "home_sales", "property_type=condo/a.parquet")
    was = {"feed": "home_sales", "name": "home_sales/property_type=condo/a.parquet", "sha256": sha256_file(path)}
    monkeypatch.setattr(inputs, "ever_used", lambda _: [was | {"layout": {}, "first_used": 1, "parts": []}])
    (used,) = in_use(tmp_path)
    assert (used.key, used.first_used, used.in_inbox) == (sha256_value(["home_sales", was["sha256"], ""]), 1, True)


@pytest.mark.long
def test_a_folder_put_in_by_hand_builds_takes_a_rewrite_and_replays(sandbox, tmp_path):
    one, lake = home_sales(42), tmp_path / "lake"
    undated = one.head(15).assign(sale_date=None, property_id="X")
    rows = pd.concat([one, one.assign(county_fips="12057"), undated])  # noqa: F841
    duckdb.sql(
        f"""copy (select *, year(sale_date::date) as year from rows) to '{lake}'
        (format parquet, partition_by (county_fips, year))"""
    )
    shutil.copytree(lake, sandbox.workspace.inbox / "home_sales" / "lake")
    sandbox.build("home", as_of="2023-03-20")
    counts = "select area_code, count(*) from intermediate.int_home__sales where reason is null group by 1 order by 1"
    assert sandbox.rows("select count(distinct market_id) from marts.indexes") == [(2,)]
    assert sandbox.one("select count(*) from audit.excluded_rows where reason = 'missing_value'") == 15
    path = next(lake.glob("county_fips=12057/year=2021/*"))
    pd.read_parquet(path).drop(index=200).to_parquet(path)
    assert "1 file copied to inbox/home_sales/lake" in plumbline("add", lake, "-w", sandbox.root).output
    sandbox.build("home")
    assert sandbox.rows(counts) == [("12057", len(one) - 1), ("53033", len(one))]
    shutil.rmtree(sandbox.workspace.inbox / "home_sales")
    assert sandbox.cli("replay", "home-0002").returncode == 0
