"""`plumbline scorecard`, on a synthetic market whose sampling error is known."""

import math

import pytest
from harness import plumbline


@pytest.mark.long
def test_the_plain_median_has_the_sampling_error_that_theory_gives(released, tmp_path):
    box = released.copy(tmp_path)
    before = box.release_ids()
    done = box.cli("scorecard", "--splits", "2")
    assert done.returncode == 0, done.stdout
    box.build("home", as_of="2023-03-20")
    # A median of 45 log prices with a spread of 20%, in each of two months.
    expected = math.sqrt(2) * math.sqrt(math.pi / 2) * 20 / math.sqrt(45)
    measured = box.one("select sampling_error from marts.home_scorecard where method = 'plain_median'")
    assert measured == pytest.approx(expected, rel=0.25)
    assert box.release_ids() == before


def test_a_workspace_with_no_build_is_told_to_build(tmp_path):
    done = plumbline("scorecard", tmp_path)
    assert (done.exit_code, "Run `plumbline build` first" in done.output) == (2, True)
