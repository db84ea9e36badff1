"""Layouts for other countries' registers. The rows are synthetic."""

import pytest
from reading_help import read

from plumbline.errors import InputError
from plumbline.reading.layouts.layout import read_layout


def read_with(folder, text, layout="", feed="home_sales", encoding="utf-8"):
    (folder / "s.csv").write_bytes(text.encode(encoding))
    (folder / "s.yml").write_text(layout, encoding="utf-8")
    found, (part,) = read(folder / "s.csv", feed, **read_layout(folder / "s.yml"))
    return found.astype({"sale_date": str}) if "sale_date" in found else found, part


def test_a_pattern_takes_part_of_a_cell(tmp_path):
    text = 'area_code,when,sale_price,built,place\nx,2020年第\uff11四半期,5,1994年,"1 Main St, Dundrum"\nx,2020-05-06,5,,Howth\n'
    layout = r"""columns:
      sale_date: {from: when, pattern: '(\d{4})年第(\d)四半期', becomes: '\1Q\2'}
      year_built: {from: built, pattern: '\d{4}'}
      neighborhood: {from: place, pattern: ',([^,]+)$'}
      block_id: {from: place, pattern: "(Main)|'; --", becomes: '''\1''); --', otherwise: elsewhere}
      address: {from: place, pattern: '(a+)+z'}
    """
    found, part = read_with(tmp_path, text, layout)
    assert found[["sale_date", "year_built", "neighborhood", "block_id"]].astype(object).fillna(
        0
    ).to_numpy().tolist() == [
        ["2020-03-31", 1994, "Dundrum", "'Main'); --"],
        ["2020-05-06", 0, 0, "elsewhere"],
    ]
    assert part.notes == ["address is empty in every row. Check its `pattern` in the layout"]


@pytest.mark.parametrize(
    ("mapping", "cause"),
    [
        ("pattern: '(a'", "address.pattern is wrong: it is not a regular expression"),
        ("pattern: 'a(?=b)'", "no lookaround"),
        ("pattern: '(a)(b)'", "needs a `becomes`"),
        (r"pattern: '(a)', becomes: '\2'", "names group 2"),
        ("becomes: a", "needs a `pattern`"),
    ],
)
def test_a_bad_pattern_gets_its_cause(tmp_path, mapping, cause):
    with pytest.raises(InputError, match=cause):
        read_with(tmp_path, "", f"columns: {{address: {{from: a, {mapping}}}}}")
