"""What we rely on where we go around dbt. After an upgrade of dbt, a failure here says which workaround to look at."""

import inspect
import re
from importlib.resources import files

from dbt.adapters.duckdb.impl import DuckDBAdapter

from plumbline import plugin


def test_dbts_own_table_still_builds_aside_and_renames():
    """If it stops, `working_table` saves nothing, and can go."""
    table = (files("dbt.include.duckdb") / "macros" / "materializations" / "table.sql").read_text()
    assert table.count("adapter.rename_relation") == 2


def test_dbts_own_view_still_builds_aside_and_renames():
    """If it stops, `working_view` saves nothing, and can go."""
    view = (files("dbt.include.global_project") / "macros" / "materializations" / "models" / "view.sql").read_text()
    assert view.count("adapter.rename_relation") == 2


def test_a_python_models_error_is_still_wrapped_in_a_traceback():
    """If it is not, the plugin's patch can go."""
    assert "traceback.format_exception" in inspect.getsource(plugin._run_python_job)


def test_a_hook_can_still_reach_the_plugin():
    names = list(inspect.signature(DuckDBAdapter.store_relation).parameters)
    assert names[:7] == ["self", "plugin_name", "relation", "column_list", "path", "format", "config"]


def test_a_model_that_is_built_in_slices_follows_the_model_that_sizes_them(template):
    engine = template.engine
    sliced = [key for key, node in engine.nodes.items() if node["config"].get("meta", {}).get("by_market")]
    assert sliced
    for key in sliced:
        assert "model.plumbline.int_home__county_months" in engine.invocation.upstream([key]), key


def test_a_mart_that_breaks_its_contract_is_not_built(sandbox):
    sandbox.rows("alter table intermediate.int_reit__selections alter rank type varchar")
    done = sandbox.dbt("run", "--select", "reit_selections")
    assert re.search(r"rank +\| VARCHAR .* data type mismatch", done.stdout), done.stdout
    assert (
        sandbox.one("select column_type from (describe marts.reit_selections) where column_name = 'rank'") != "VARCHAR"
    )
