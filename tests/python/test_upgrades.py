"""Later defaults and corrections meet an existing workspace."""

import json
import shutil

import duckdb
import pytest
from harness import QUICK, plumbline, run
from samples import home_sales
from test_stored_workspaces import add_the_next_period

from plumbline.commands.replay import corrections_since
from plumbline.hashing import sha256_file
from plumbline.numerics.x13 import find_program
from plumbline.project import FAMILIES
from plumbline.record.chain import HEADS, check_record
from plumbline.record.methodology import same_rules
from plumbline.run.fit import drop_if_unfit, set_aside_if_unreadable
from simulator.programs import released_program


def rewrite_manifest(box, change):
    """As if the one release had been made under other defaults."""
    folder = box.workspace.releases / "home-0001"
    manifest = json.loads((folder / "manifest.json").read_text())
    change(manifest)
    for name in ("manifest.json", "manifest.sha256", f"../{HEADS}"):
        (folder / name).unlink()
    # They remember the manifest as it was.
    box.workspace.warehouse.unlink()
    shutil.rmtree(box.workspace.published)
    (folder / "manifest.json").write_text(json.dumps(manifest))
    (folder / "manifest.sha256").write_text(sha256_file(folder / "manifest.json"))


@pytest.fixture
def box(released, tmp_path):
    return released.copy(tmp_path)


@pytest.mark.long
def test_a_workspace_keeps_its_parameters_and_code_tables_until_it_names_a_version(box):
    def older_defaults(manifest):
        manifest["parameters"]["thin_sales"] = "99"
        del manifest["code_tables"]["nyc_home_types"][1:]

    rewrite_manifest(box, older_defaults)
    done = box.dbt_build("home", as_of="2023-04-20")
    assert "released home-0002" in done.stdout
    assert "A new one would have thin_sales 10 for 99, another code table nyc_home_types" in done.stdout
    assert box.rows("from seeds.nyc_home_types") == [("01", "one_family")]
    flags = "select flags from marts.index_levels where index_id = 'home.seattle.composite' order by period_end desc limit 1"
    assert box.one(flags) == "thin"
    box.workspace.warehouse.unlink()
    box.set_parameters("home", methodology_version="next")
    box.build("home")
    assert box.one(flags) is None


def test_replay_names_only_the_corrections_that_came_later_and_apply(box):
    box.add("home_sales", home_sales().drop(100))
    box.build("home")
    release = check_record(box.workspace)[0][0]
    assert list(corrections_since(release, box.workspace)) == []
    del release.manifest["corrections"]
    assert [line.split(":")[0] for line in corrections_since(release, box.workspace)] == [
        "Correction since this release (editions)",
        "Correction since this release (settled_editions)",
    ]


@pytest.mark.long
@pytest.mark.parametrize(("stored", "commit"), [(1, "c2d349a"), (2, "dab1210")], indirect=["stored"])
def test_a_workspace_goes_on_with_all_that_a_released_commit_left_in_it(stored, commit, tmp_path):
    program = released_program(commit, tmp_path) or pytest.skip(f"this checkout's history lacks {commit}")
    old = run(
        [*program[:-2], "-c", QUICK.format("plumbline.cli", "main"), "build", stored.root, "--as-of", "2023-04-20"],
        tmp_path,
    )
    assert old.returncode == 0, old.stdout
    before, exported = stored.levels(), sorted(stored.workspace.published.rglob("*.parquet"))
    old_ids = stored.release_ids()
    stored.rows("create table marts.my_own as select 1 as kept")
    add_the_next_period(stored)
    stored.decide("complete", "declare_complete", "home", "2023-04")
    if commit == "c2d349a":  # One family first, while the others' tables are still of the old kind.
        done = stored.cli("build", "-f", "reit")
        assert done.returncode == 0, done.stdout
        assert [path for path in exported if not path.exists()] == []
    done = stored.dbt_build()
    assert done.returncode == 0, done.stdout
    assert sorted(name.partition("-")[0] for name in set(stored.release_ids()) - set(old_ids)) == sorted(FAMILIES)
    assert stored.levels().reindex_like(before).where(before.notna()).equals(before)
    assert stored.rows("from marts.my_own") == [(1,)]
    assert "another code table alt_income" not in done.stdout
    assert plumbline("verify", stored.root).exit_code == 0


def test_a_warehouse_is_emptied_only_if_another_version_made_it(box):
    count = "select count(*) from information_schema.tables where table_schema = 'seeds'"
    with box.connect() as connection:
        drop_if_unfit(connection)
        assert connection.execute(count).fetchone()[0] > 0
        connection.execute("update raw.run set shape = 'other'")
        drop_if_unfit(connection)
        assert connection.execute(count).fetchone()[0] == 0


def test_a_warehouse_that_cannot_be_read_is_set_aside(box):
    set_aside_if_unreadable(box.workspace)
    duckdb.connect(box.workspace.warehouse, read_only=True).close()
    box.workspace.warehouse.write_bytes(b"half a copy" * 2000)
    set_aside_if_unreadable(box.workspace)
    assert [path.name for path in box.root.glob("*.duckdb")] == ["unreadable-warehouse.duckdb"]


@pytest.mark.parametrize(
    ("recorded", "seeded", "is_same"), [("1000000000.0", "1000000000", True), ("1e9", "2e9", False), ("01", "1", False)]
)
def test_a_code_table_compares_numbers_as_numbers_and_codes_as_text(recorded, seeded, is_same):
    assert same_rules([{"limit": recorded}], [{"limit": seeded}]) == is_same


def test_a_shared_threshold_is_recorded_and_needs_a_new_version_to_change(box):
    box.set_parameters("home", edition_repeated_share=0.8)
    assert "edition_repeated_share was 0.5 and is 0.8" in box.refusal("home")
    box.set_parameters("home", edition_repeated_share=0.8, methodology_version="next")
    box.build("home")
    assert check_record(box.workspace)[0][-1].manifest["parameters"]["edition_repeated_share"] == "0.8"
    box.set_parameters("home", filing_jump=4)
    assert "home has no parameter filing_jump" in box.refusal("home")


def test_a_release_records_its_x13(box):
    libraries = check_record(box.workspace)[0][0].manifest["libraries"]
    assert (libraries["x13_version"][:3], libraries["x13_sha256"]) == ("1.1", sha256_file(find_program()))


def test_duckdb_still_hashes_as_it_did_when_hold_ids_were_stored():
    """Some ids rest on hash(). If it changes, accepted holds would open again: give them `former_ids` before upgrading."""
    hashed = duckdb.sql("select hash('KIM', 21.5::double), hash(450000::double)").fetchall()
    assert hashed == [(13695324375367168860, 107482193404734091)]
