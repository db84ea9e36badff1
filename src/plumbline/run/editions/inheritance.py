"""Chooses the files that give and take the values of columns that some of them lack."""

from plumbline.run.editions.overlap import Overlap, inheritable
from plumbline.run.editions.rows import in_files
from plumbline.run.editions.rulebook import rule
from plumbline.sql import rows, scalar


def inherit(overlap: Overlap, is_from_new: bool) -> bool:
    """Fills the columns that files lack, and says whether any row changed.

    First from the files that came before. Then, once it is known what is news, from those that came with it.
    """
    connection, feed = overlap.connection, overlap.feed
    others = {row["file_id"] for row in overlap.near if row["has_other_columns"]}
    query = f"select * from known_files where is_new or {in_files(others)}"
    files = rows(connection, query) if others else []
    meets_older = any(not file["is_new"] for file in files)
    givers = [file for file in files if file["is_new"] == is_from_new and (meets_older or file["file_id"] in others)]
    takers = [file for file in files if file["is_new"] or is_from_new]
    names = [
        name
        for name in inheritable(feed)
        if any(name in file["lacks"] for file in takers)
        and any(name not in file["lacks"] or not is_from_new for file in givers)
    ]
    if not names:
        return False
    taker_ids = [file["file_id"] for file in takers if set(names) & set(file["lacks"])]
    giving, taking = overlap.reach([file["file_id"] for file in givers]), overlap.reach(taker_ids)
    connection.execute(rule("overlap/inherited_values", feed=feed, names=names, givers=giving, takers=taking))
    connection.execute(rule("overlap/filled_rows", feed=feed, names=names, stamp=overlap.stamp))
    return scalar(connection, "select exists (from inherited)")
