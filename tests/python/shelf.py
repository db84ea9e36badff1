"""Files sent straight to the loader, with no model behind it."""

import zipfile
from dataclasses import replace
from datetime import date
from pathlib import Path
from tempfile import mkdtemp

import duckdb

from plumbline.hashing import sha256_file
from plumbline.inputs import Input
from plumbline.run import loader
from plumbline.run.editions.terms import Limits
from plumbline.run.tables import create_sources

HEADERS = {
    "prices": "security_id,date,close",
    "corporate_actions": "security_id,ex_date,action,amount",
    "home_sales": "area_code,sale_date,sale_price,address",
    "commercial_stock": "metro_group,sector,reference_year,stock_sqft",
    "decisions": "decision_id,decided_on,action,subject,reason,approved_by",
}
PAID = [f"{name},2024-{day},dividend,1" for day in ("03-20", "04-30") for name in "BCD"]
SPECIAL, JULY = "A,2024-04-10,special_dividend,5", "E,2024-07-10,dividend,1"
APRIL = {"arrived": ("2024-04-01", "2024-04-11")}


class Shelf:
    """A warehouse with only its source tables, and the files sent to it."""

    def __init__(self, folder, feed):
        self.folder, self.feed, self.inputs = Path(mkdtemp(dir=folder)), feed, []
        self.limits = Limits(0.5, 14)
        self.restart()

    def restart(self):
        self.connection = duckdb.connect(config={"threads": 1})
        create_sources(self.connection)

    def send(self, lines, name="a.csv", together=False, feed=None, header=None, **marks):
        """It arrives in a release of its own, unless it comes together with the last file."""
        path, feed = self.folder / f"{len(list(self.folder.iterdir()))}.csv", feed or self.feed
        if isinstance(lines, dict):  # the members of a zip
            with zipfile.ZipFile(path := path.with_suffix(".zip"), "w") as packed:
                for member, own in lines.items():
                    packed.writestr(member, "\n".join([HEADERS[feed], *own]))
        else:
            path.write_text("\n".join([header or HEADERS[feed], *lines]) + "\n" * (1 + len(self.inputs)))
        arrival = max((used.first_used for used in self.inputs), default=0) + (not together)
        self.inputs.append(Input(feed, f"{feed}/{name}", sha256_file(path), path, first_used=arrival, **marks))
        return self.inputs[-1]

    def decide(self, action, used, value="", from_period=""):
        line = f"d{len(self.inputs)},2024-01-01,{action},{used.sha256[:8]},checked,us,{value},{from_period}"
        self.send(
            [line], f"{len(self.inputs)}.csv", feed="decisions", header=HEADERS["decisions"] + ",value,from_period"
        )

    def rename(self, gone, lines, name):
        """The files named in `gone` leave the inbox, and a new one comes that no release has seen."""
        self.inputs = [replace(used, in_inbox=False) if Path(used.name).name in gone else used for used in self.inputs]
        self.inputs[-1] = replace(self.send(lines, name), first_used=None)

    def release(self):
        self.in_use()
        self.inputs = [replace(used, first_used=used.first_used or len(self.inputs)) for used in self.placed]

    def in_use(self):
        scratch = self.folder / "scratch"
        self.placed = loader.load_inputs(self.connection, self.inputs, scratch, date.today(), self.limits, print)
        query = f"""select concat_ws(',', {HEADERS[self.feed]}) from raw.{self.feed}
            where row_id not in (select row_id from raw.dropped_rows where is_superseded)"""
        return sorted(line.removesuffix(".0") for (line,) in self.connection.execute(query).fetchall())

    def dropped(self, columns="date::varchar, is_superseded, doubt"):
        return self.connection.execute(
            f"select {columns} from raw.dropped_rows where returned_in is null order by all"
        ).fetchall()

    def doubts(self):
        self.in_use()
        return [(day, doubt) for day, doubt in self.dropped("date::varchar, doubt") if doubt]


def closes(first, last, but=(), close=50):
    return [f"A,2024-03-{day:02d},{close}" for day in range(first, last + 1) if day not in but]
